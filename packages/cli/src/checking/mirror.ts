/**
 * `tsc` knows UTF-16 only by its byte-order mark. A project with files that lack one is checked through a mirror: a
 * tree in which those files are UTF-8, the folders above them are new, and all else is a link to the real thing.
 */
import fs from "node:fs";
import path from "node:path";
import { readTextFile } from "../files/text-file.ts";
import { ancestorsOf } from "../project/project.ts";
import { folderOf } from "./configuration.ts";

/** Sources and settings start with ASCII, so one of the first two bytes is then zero. */
export function isUnmarkedUtf16(file: string): boolean {
  return fs.existsSync(file) && fs.readFileSync(file).subarray(0, 2).includes(0);
}

export interface Mirror {
  /** Where `subject` is in the mirror. */
  readonly subject: string;
  /** `text`, with the real path for each path in the mirror. */
  readonly real: (text: string) => string;
}

/** Builds it in the empty folder `home`. Undefined where links cannot be made, as on Windows without that right. */
export function mirrorOf(subject: string, unmarked: ReadonlySet<string>, home: string): Mirror | undefined {
  const { root } = path.parse(subject);
  const mirrored = (file: string): string => path.join(home, path.relative(root, file));
  // `tsc` runs in the subject's folder or one above, and would see through a link there.
  const folders = new Set([folderOf(subject), ...[...unmarked].map((file) => path.dirname(file))].flatMap(ancestorsOf));
  try {
    for (const folder of folders) {
      fs.mkdirSync(mirrored(folder), { recursive: true });
      for (const name of fs.readdirSync(folder)) {
        const entry = path.join(folder, name);
        if (!folders.has(entry) && !unmarked.has(entry)) fs.symlinkSync(entry, mirrored(entry));
      }
    }
  } catch {
    return undefined;
  }
  for (const file of unmarked) fs.writeFileSync(mirrored(file), readTextFile(file), { flag: "wx" });
  return { subject: mirrored(subject), real: (text) => text.replaceAll(home + path.sep, root) };
}
