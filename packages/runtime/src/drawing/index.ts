export { Canvas, type CanvasProps } from "./canvas.ts";
export type * from "./commands.ts";
export type { CanvasContext } from "./context.ts";
export { type CanvasGradient, gradientSampler } from "./gradient.ts";
export { replayDrawing } from "./replay.ts";
export type * from "./replay-target.ts";
export { strokeOutline } from "./stroke-outline.ts";
