export { SkiaPlayer } from "./skia-player.ts";
export { FramesWriter, recordToFile } from "./writer.ts";
