/** Raster formats by their signatures. Decoders draw what they can of a damaged file, so each is checked here too. */
import { inflateSync } from "node:zlib";

export interface RasterFormat {
  readonly mime: string;
  readonly extension: string;
  readonly signature: RegExp;
  /** May throw, which counts as damage. */
  readonly isWhole: (bytes: Buffer) => boolean;
}

function isWholePng(bytes: Buffer): boolean {
  const data: Buffer[] = [];
  for (let at = 8; bytes.toString("latin1", at + 4, at + 8) !== "IEND";) {
    const end = at + 8 + bytes.readUInt32BE(at);
    if (bytes.toString("latin1", at + 4, at + 8) === "IDAT") data.push(bytes.subarray(at + 8, end));
    at = end + 4;
  }
  // Eight bytes a pixel at most, and a filter byte for each row of each interlaced pass.
  const maxOutputLength = (bytes.readUInt32BE(16) * 8 + 8) * (bytes.readUInt32BE(20) + 8);
  return inflateSync(Buffer.concat(data), { maxOutputLength }).length > 0;
}

/** Steps over the leading segments, since a thumbnail in one has an end marker of its own. */
function isWholeJpeg(bytes: Buffer): boolean {
  let at = 2;
  while (bytes.readUInt16BE(at) !== 0xffda) {
    at += bytes[at] !== 0xff || bytes[at + 1] === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2);
  }
  return bytes.includes(Buffer.from([0xff, 0xd9]), at);
}

function isWholeGif(bytes: Buffer): boolean {
  const palette = (flags: number): number => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);
  // One complete frame is enough: many writers leave out the trailer.
  for (let at = 13 + palette(bytes.readUInt8(10)); ; at++) {
    const isFrame = bytes.readUInt8(at) === 0x2c;
    at += isFrame ? 11 + palette(bytes.readUInt8(at + 9)) : 2;
    while (bytes.readUInt8(at) > 0) at += bytes.readUInt8(at) + 1;
    if (isFrame) return true;
  }
}

const FORMATS: readonly RasterFormat[] = [
  { mime: "image/png", extension: "png", signature: /^\x89PNG\r\n/, isWhole: isWholePng },
  { mime: "image/jpeg", extension: "jpg", signature: /^\xff\xd8\xff/, isWhole: isWholeJpeg },
  { mime: "image/gif", extension: "gif", signature: /^GIF8[79]a/, isWhole: isWholeGif },
  {
    mime: "image/webp",
    extension: "webp",
    signature: /^RIFF.{4}WEBP/s,
    isWhole: (b) => b.readUInt32LE(4) + 8 <= b.length,
  },
  { mime: "image/bmp", extension: "bmp", signature: /^BM/, isWhole: (b) => b.readUInt32LE(2) <= b.length },
  {
    mime: "image/x-icon",
    extension: "ico",
    signature: /^\0\0\x01\0/,
    isWhole: (b) => b.readUInt32LE(14) + b.readUInt32LE(18) <= b.length,
  },
];

export function rasterFormatOf(bytes: Buffer): RasterFormat | undefined {
  const start = bytes.toString("latin1", 0, 12);
  return FORMATS.find(({ signature }) => signature.test(start));
}
