import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import path from "node:path";
import { AssetError } from "./asset-error.ts";

const LARGEST_FILE = 64e6;

/** The bytes that a build stores. Equal bytes have equal ids, and are stored once. */
export interface Content {
  readonly id: string;
  readonly mime: string;
  /** What an emitted file is called, before its hash is added. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** The file that it was made from. */
  readonly source: string;
}

export function contentOf(source: string, bytes: Uint8Array, mime: string, name: string): Content {
  return { id: createHash("sha256").update(bytes).digest("hex").slice(0, 20), mime, name, bytes, source };
}

export function readSource(file: string): Buffer {
  const name = path.basename(file);
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats) throw missingFile(file);
  if (!stats.isFile()) throw new AssetError(`${name} is not a file.`, "Embed each file by its own name.");
  if (stats.size > LARGEST_FILE) {
    const cause = `${name} is ${Math.ceil(stats.size / 1e6)} MB, and an asset may be ${LARGEST_FILE / 1e6} MB at most.`;
    throw new AssetError(cause, "Make it smaller, or load it while the app runs.");
  }
  try {
    return fs.readFileSync(file);
  } catch (error) {
    throw new AssetError(
      `${name} cannot be read (${(error as NodeJS.ErrnoException).code}).`,
      "Check its permissions.",
    );
  }
}

/** The names in the folder of `file`, in a fixed order. */
export function neighboursOf(file: string): string[] {
  try {
    return fs.readdirSync(path.dirname(file)).sort();
  } catch {
    return [];
  }
}

function missingFile(file: string): AssetError {
  const stem = (name: string): string => path.parse(name).name.toLowerCase().replace(/@.*/, "");
  const near = neighboursOf(file).find((name) => stem(name) === stem(file) && name !== path.basename(file));
  const remedy = near ? `Did you mean ${near}?` : "The path starts from the folder of the file that names it.";
  return new AssetError(`${path.basename(file)} does not exist.`, remedy);
}

/** Text in UTF-8 or UTF-16, without its byte-order mark and with `\n` line ends. Undefined for other bytes. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  const little = (first === 0xff && second === 0xfe) || (!!first && second === 0);
  const big = (first === 0xfe && second === 0xff) || (first === 0 && !!second);
  if (!little && !big && !isUtf8(bytes)) return undefined;
  return new TextDecoder(little ? "utf-16le" : big ? "utf-16be" : "utf-8").decode(bytes).replaceAll("\r\n", "\n");
}

/** Explains bytes that are not of the `expected` kind. */
export function wrongContent(file: string, bytes: Buffer, expected: string, formats: string): AssetError {
  const name = path.basename(file);
  if (bytes.toString("latin1", 0, 40).includes("git-lfs")) {
    return new AssetError(`${name} is a Git LFS pointer, not ${expected}.`, "Run `git lfs pull`.");
  }
  return new AssetError(`${name} is ${bytes.length === 0 ? "empty" : `not ${expected}`}.`, `Save it as ${formats}.`);
}
