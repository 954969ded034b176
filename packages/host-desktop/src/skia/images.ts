import type { DecodedImage } from "@tercet/scene";
import { decodeText } from "@tercet/system";
import { Canvas, Image } from "skia-canvas";

/** Decoded, this many take 400 MB. */
const MOST_PIXELS = 100_000_000;

let lastId = 0;

/** Skia reads SVG in UTF-8 only. No other format starts with a byte-order mark. */
function readable(bytes: Uint8Array): Buffer {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const mark = buffer.toString("hex", 0, 2);
  if (mark !== "fffe" && mark !== "feff") return buffer;
  return Buffer.from(decodeText(buffer).replace(/^<\?xml.*?\?>/s, ""));
}

/** An image that Skia can draw. */
export class SkiaImage implements DecodedImage {
  readonly id = ++lastId;
  readonly width: number;
  readonly height: number;
  readonly bytes: Uint8Array;
  readonly drawable: Image;
  readonly isVector: boolean;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    try {
      const data = readable(bytes);
      this.isVector = data.toString("utf8", 0, 256).trimStart().startsWith("<");
      this.drawable = new Image(data);
    } catch (cause) {
      throw new Error("The data is not a PNG, JPEG, WebP, GIF or SVG image, or it is damaged.", { cause });
    }
    this.width = this.drawable.width;
    this.height = this.drawable.height;
    if (this.width * this.height > MOST_PIXELS) {
      throw new RangeError(`The image is ${this.width} × ${this.height}, and the limit is 100 million pixels.`);
    }
  }

  /** RGBA pixels of the image centred in a square, as a window's icon needs. */
  square(side: number): Uint8ClampedArray {
    const context = new Canvas(side, side, { gpu: false }).getContext("2d");
    const fit = side / Math.max(this.width, this.height);
    const [width, height] = [this.width * fit, this.height * fit];
    context.imageSmoothingQuality = "high";
    context.drawImage(this.drawable, (side - width) / 2, (side - height) / 2, width, height);
    return context.getImageData(0, 0, side, side).data as Uint8ClampedArray;
  }
}
