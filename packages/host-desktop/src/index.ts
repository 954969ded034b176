/**
 * The desktop target. A window's scene paints into a display list (`paint/`), which is plain data (`display-list/`).
 * Skia turns the damaged parts of it into pixels (`skia/`), except for plain text and rectangles (`direct/`, which asks
 * `opentype/` what is plain). SDL shows them and reports input (`sdl/`). All but that last step is shared with the
 * headless platform (`window/`).
 */
export * from "./display-list/index.ts";
export { HeadlessDesktop, type HeadlessOptions, type HeadlessWindow } from "./headless.ts";
export * from "./native/index.ts";
export * from "./recording/in-node.ts";
export { type DesktopOptions, runDesktop } from "./run.ts";
export { encodePng, type Pixels } from "./skia/rasteriser.ts";
export type { PresentedFrame } from "./window/view.ts";
