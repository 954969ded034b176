import type { Bitmap } from "./bitmap.ts";

/** No terminal shows more, so a photograph is not kept at its full size. */
const MAX_SIDE = 1600;

/** Decodes PNG, JPEG, WebP, GIF and SVG. Skia is loaded at the first call, and bundled only if this is used. */
export async function decodeWithSkia(bytes: Uint8Array): Promise<Bitmap> {
  const { Canvas, loadImage } = await import("skia-canvas");
  const image = await loadImage(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  const scale = Math.min(1, MAX_SIDE / Math.max(image.width, image.height));
  const width = Math.max(1, Math.round(image.width * scale));
  const height = Math.max(1, Math.round(image.height * scale));
  const canvas = new Canvas(width, height);
  canvas.gpu = false;
  const context = canvas.getContext("2d");
  context.imageSmoothingQuality = "high";
  context.drawImage(image, 0, 0, width, height);
  const { data } = context.getImageData(0, 0, width, height);
  return { width: image.width, height: image.height, pixels: { width, height, data } };
}
