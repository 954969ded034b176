import { readFileSync } from "node:fs";
import type { Location } from "esbuild";
import { decodeText } from "./content.ts";

/** Where `importer` names `file`. esbuild would give the place in the compiled code, which the user never sees. */
export function importSite(importer: string, file: string): Partial<Location> | undefined {
  let lines: string[];
  try {
    lines = decodeText(readFileSync(importer))?.split("\n") ?? [];
  } catch {
    // Generated code has no file.
    return undefined;
  }
  const quoted = `["'\`]${file.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")}["'\`]`;
  const patterns = [new RegExp(`(?<=(?:from|import|asset)\\s?\\(?)${quoted}`), new RegExp(quoted)];
  for (const pattern of patterns) {
    const index = lines.findIndex((line) => !/^\s*(\/\/|\/?\*)/.test(line) && pattern.test(line));
    const lineText = lines[index];
    if (lineText === undefined) continue;
    const column = Buffer.byteLength(lineText.slice(0, lineText.search(pattern)));
    return { file: importer, line: index + 1, column, length: Buffer.byteLength(file) + 2, lineText };
  }
  return undefined;
}
