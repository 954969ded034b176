import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { scratchPath } from "./bundles.mjs";

/** Writes pairs of a name and a text into a new scratch folder, and gives its path. */
export function writeProject(name, files) {
  const folder = scratchPath(name);
  mkdirSync(path.join(folder, "src"), { recursive: true });
  for (const [file, text] of files) writeFileSync(path.join(folder, file), text);
  return folder;
}
