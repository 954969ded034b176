import type { Rect } from "@tercet/runtime";
import type { Projection } from "@tercet/scene";
import { drawWhole, projectPoint } from "./shapes.ts";
import type { Drawable, ReplayContext } from "./target.ts";

const CELLS = 24;

/** Draws `image` over `rect` in perspective, on a clear canvas, with affine transforms alone: each cell is flat. */
export function drawMesh(context: ReplayContext, image: Drawable, rect: Rect, projection: Projection): void {
  const width = rect.width / CELLS;
  const height = rect.height / CELLS;
  context.globalCompositeOperation = "copy";
  for (let cell = 0; cell < CELLS * CELLS; cell++) {
    const x = rect.x + ((cell % CELLS) + 0.5) * width;
    const y = rect.y + (Math.floor(cell / CELLS) + 0.5) * height;
    const [atX, atY, w] = projectPoint(projection, x, y);
    if (w <= 0) continue;
    const [rightX, rightY] = projectPoint(projection, x + 1, y);
    const [belowX, belowY] = projectPoint(projection, x, y + 1);
    context.save();
    context.transform(rightX - atX, rightY - atY, belowX - atX, belowY - atY, atX, atY);
    // Cells overlap by a pixel, which hides their soft edges.
    context.beginPath();
    context.rect(-width / 2 - 1, -height / 2 - 1, width + 2, height + 2);
    context.clip();
    drawWhole(context, image, { ...rect, x: rect.x - x, y: rect.y - y });
    context.restore();
  }
}
