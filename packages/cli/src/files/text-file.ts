import { readFileSync } from "node:fs";
import { decodeSource } from "@tercet/jsx-plugin";

/** A user's text file, in UTF-8 or UTF-16, without its byte-order mark. Line ends stay as they are. */
export function readTextFile(file: string): string {
  return decodeSource(readFileSync(file), file);
}
