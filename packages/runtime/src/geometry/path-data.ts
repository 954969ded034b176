import type { Matrix } from "./matrix.ts";

/**
 * A path as plain numbers: each verb, then its points. A conic's weight follows its two points. Every contour starts
 * with `MOVE`.
 */
export type PathData = readonly number[];

export const MOVE = 0;
export const LINE = 1;
export const QUAD = 2;
export const CONIC = 3;
export const CUBIC = 4;
export const CLOSE = 5;

/** How many numbers follow each verb. */
export const OPERANDS: readonly number[] = [2, 2, 4, 5, 6, 0];

export function transformData(data: PathData, [a, b, c, d, e, f]: Matrix): number[] {
  const result = data.slice();
  for (let at = 0; at < data.length; at += OPERANDS[data[at]!]! + 1) {
    const last = at + OPERANDS[data[at]!]!;
    for (let point = at + 1; point < last; point += 2) {
      result[point] = a * data[point]! + c * data[point + 1]! + e;
      result[point + 1] = b * data[point]! + d * data[point + 1]! + f;
    }
  }
  return result;
}
