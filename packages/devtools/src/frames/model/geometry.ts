import type { Matrix, Point, Rect } from "tercet";

/** Three rows of three, which can hold a perspective. */
export type Transform = readonly number[];

export const IDENTITY: Transform = [1, 0, 0, 0, 1, 0, 0, 0, 1];
/** Stands for a box that has a corner behind the viewer. */
const EVERYWHERE: Rect = { x: -1e6, y: -1e6, width: 2e6, height: 2e6 };

export function fromMatrix([a, b, c, d, e, f]: Matrix): Transform {
  return [a, c, e, b, d, f, 0, 0, 1];
}

/** `inner` first, then `outer`. */
export function compose(outer: Transform, inner: Transform): Transform {
  return IDENTITY.map((_, at) => {
    const [row, column] = [at - (at % 3), at % 3];
    return outer[row]! * inner[column]! + outer[row + 1]! * inner[column + 3]! + outer[row + 2]! * inner[column + 6]!;
  });
}

/** Where the corners of `rect` go, clockwise. */
export function cornersOf(m: Transform, { x, y, width, height }: Rect): Point[] {
  const corners: Point[] = [];
  for (let corner = 0; corner < 4; corner++) {
    const across = corner === 1 || corner === 2 ? x + width : x;
    const down = corner >= 2 ? y + height : y;
    const w = m[6]! * across + m[7]! * down + m[8]!;
    if (!(w > 0)) return cornersOf(IDENTITY, EVERYWHERE);
    corners.push({ x: (m[0]! * across + m[1]! * down + m[2]!) / w, y: (m[3]! * across + m[4]! * down + m[5]!) / w });
  }
  return corners;
}

export function boxAround(points: readonly Point[]): Rect {
  if (points.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function grow({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

/** Has no width or no height if they share nothing. */
export function intersect(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.max(Math.min(a.x + a.width, b.x + b.width) - x, 0);
  return { x, y, width, height: Math.max(Math.min(a.y + a.height, b.y + b.height) - y, 0) };
}

export function contains({ x, y, width, height }: Rect, point: Point): boolean {
  return point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height;
}
