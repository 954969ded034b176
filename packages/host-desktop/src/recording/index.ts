/** Reads and replays `.frames` files. Nothing here needs Node or Skia; what does is in `in-node.ts`. */
export type { CanvasCommand } from "@tercet/runtime";
export * from "../display-list/index.ts";
export {
  checkRecordingSize,
  crc32,
  type Frame,
  hasSignature,
  MOST_BYTES,
  RecordingError,
  type Site,
} from "./format.ts";
export { OPERANDS } from "./frame-rules.ts";
export { FramesFile } from "./reader.ts";
export { listOf, optionsOf, type PaintRequest } from "./request.ts";
