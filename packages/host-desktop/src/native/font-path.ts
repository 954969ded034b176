import type { FileAsset } from "@tercet/runtime";
import { unpack } from "./unpack.ts";

/** A font as a file, because Skia takes no other kind. One that is embedded in the bundle is written to the cache. */
export function fontPath(file: FileAsset & { readonly path?: () => string }): string {
  if (file.path) return file.path();
  if (!file.bytes) throw new Error("This font was built for the web. Build the app with --target desktop.");
  return `${unpack(`font-${file.id}`, { font: file.bytes })}/font`;
}
