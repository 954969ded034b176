import { existsSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { writeFileAtomically } from "@tercet/system";
import { Canvas, loadImage } from "skia-canvas";

/** The options of `matchScreenshot`. */
export interface ScreenshotOptions {
  /** The share of pixels, from 0 to 1, that may differ visibly. Default 0. A terminal's cells must all match. */
  readonly tolerance?: number;
}

/** Channels that are this close, out of 255, count as the same: rounding differs between processors. */
const INVISIBLE = 8;

async function pixelsOf(png: Uint8Array): Promise<{ width: number; height: number; data: Uint8ClampedArray }> {
  const image = await loadImage(Buffer.from(png));
  const context = new Canvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

async function pictureDifference(
  stored: Uint8Array,
  actual: Uint8Array,
  tolerance: number,
): Promise<string | undefined> {
  const was = await pixelsOf(stored).catch(() => undefined);
  if (!was) return "the stored file is not an image";
  const is = await pixelsOf(actual);
  if (was.width !== is.width || was.height !== is.height) {
    return `it is ${is.width} × ${is.height}, not ${was.width} × ${was.height}`;
  }
  let differing = 0;
  for (let at = 0; at < is.data.length; at++) {
    if (Math.abs(is.data[at]! - was.data[at]!) <= INVISIBLE) continue;
    differing++;
    at |= 3;
  }
  const total = is.width * is.height;
  return differing > tolerance * total ? `${differing} of ${total} pixels differ` : undefined;
}

function textDifference(stored: Uint8Array, actual: Uint8Array): string | undefined {
  const [was, is] = [stored, actual].map((bytes) => new TextDecoder().decode(bytes).trimEnd().split(/\r?\n/)) as [
    string[],
    string[],
  ];
  for (let line = 0; line < Math.max(was.length, is.length); line++) {
    if (was[line] !== is[line])
      return `line ${line + 1} is ${JSON.stringify(is[line] ?? "")}, not ${JSON.stringify(was[line] ?? "")}`;
  }
  return undefined;
}

export async function compareWithStored(
  actual: Uint8Array,
  extension: ".png" | ".txt",
  location: string | URL,
  { tolerance = 0 }: ScreenshotOptions = {},
): Promise<void> {
  const given = typeof location === "string" ? path.resolve(location) : fileURLToPath(location);
  const stem = given.toLowerCase().endsWith(extension) ? given.slice(0, -extension.length) : given;
  const file = stem === given ? given + extension : given;
  const actualFile = `${stem}.actual${extension}`;
  const update = "Run with TERCET_UPDATE_SCREENSHOTS=1 to store it.";
  rmSync(actualFile, { force: true });
  if (process.env.TERCET_UPDATE_SCREENSHOTS === "1") return writeFileAtomically(file, actual);
  if (!existsSync(file)) {
    if (process.env.CI) throw new Error(`There is no screenshot at ${file} to compare with. ${update}`);
    return writeFileAtomically(file, actual);
  }
  const stored = readFileSync(file);
  const difference =
    extension === ".png" ? await pictureDifference(stored, actual, tolerance) : textDifference(stored, actual);
  if (!difference) return;
  writeFileAtomically(actualFile, actual);
  throw new Error(`The screen differs from ${file}: ${difference}. It is saved as ${actualFile}. ${update}`);
}
