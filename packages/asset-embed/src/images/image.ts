import path from "node:path";
import { AssetError } from "../asset-error.ts";
import { type Content, contentOf, neighboursOf, readSource, wrongContent } from "../content.ts";
import { remembered } from "../remembered.ts";
import { IMAGE_NAME } from "../request.ts";
import { rasterFormatOf } from "./formats.ts";
import { readSvg } from "./svg.ts";

const MOST_PIXELS = 100e6;

interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Picture extends Size {
  readonly content: Content;
}

export interface ImageSet extends Size {
  readonly variants: readonly { readonly scale: number; readonly content: Content }[];
}

function damaged(file: string): AssetError {
  return new AssetError(`${path.basename(file)} is damaged or cut short, so it cannot be decoded.`, "Export it again.");
}

/** Asks the decoder that desktop and terminal apps use, so that what builds also draws. It applies EXIF orientation. */
async function decodedSize(file: string, bytes: Buffer): Promise<Size> {
  const { Image } = await import("skia-canvas");
  try {
    const image = new Image(bytes);
    const { width, height } = image;
    image.dispose();
    return { width, height };
  } catch {
    throw damaged(file);
  }
}

/** One image file, checked, with its size in its own pixels. */
export const readPicture = remembered(async (file: string): Promise<Picture> => {
  const bytes = readSource(file);
  const format = rasterFormatOf(bytes);
  if (!format) {
    const svg = readSvg(bytes);
    if (!svg) throw wrongContent(file, bytes, "an image", "PNG, JPEG, GIF, WebP, SVG, BMP or ICO");
    await decodedSize(file, svg.bytes);
    return { width: svg.width, height: svg.height, content: contentOf(file, svg.bytes, "image/svg+xml", "image.svg") };
  }
  const { width, height } = await decodedSize(file, bytes);
  if (width * height > MOST_PIXELS) {
    const cause = `${path.basename(file)} is ${width} × ${height}, and an image may have ${MOST_PIXELS / 1e6} megapixels at most.`;
    throw new AssetError(cause, "Scale it down.");
  }
  try {
    if (!format.isWhole(bytes)) throw damaged(file);
  } catch {
    throw damaged(file);
  }
  return { width, height, content: contentOf(file, bytes, format.mime, `image.${format.extension}`) };
});

/** `logo@2x.png` is `logo.png` at scale 2. */
function densityOf(name: string): { readonly picture: string; readonly scale: number } {
  const match = /^(.+)@([1-9](?:\.\d+)?)x(\.[^.]+)$/i.exec(name);
  return { picture: (match ? `${match[1]}${match[3]}` : name).toLowerCase(), scale: Number(match?.[2] ?? 1) };
}

/** An image, with the files beside it that hold it at other pixel densities. */
export async function readImage(file: string): Promise<ImageSet> {
  const own = densityOf(path.basename(file));
  const { width, height, content } = await readPicture(file);
  const variants = [{ scale: own.scale, content }];
  for (const name of neighboursOf(file).filter((neighbour) => IMAGE_NAME.test(neighbour))) {
    const { picture, scale } = densityOf(name);
    if (picture !== own.picture || variants.some((variant) => variant.scale === scale)) continue;
    variants.push({ scale, content: (await readPicture(path.join(path.dirname(file), name))).content });
  }
  return { width: width / own.scale, height: height / own.scale, variants: variants.sort((a, b) => a.scale - b.scale) };
}
