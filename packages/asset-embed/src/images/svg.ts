import { decodeText } from "../content.ts";

export interface Svg {
  /** In UTF-8, with the namespace that browsers insist on. */
  readonly bytes: Buffer;
  readonly width: number;
  readonly height: number;
}

const PIXELS: Readonly<Record<string, number>> = {
  "": 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
};

function pixels(length = ""): number | undefined {
  const [, amount, unit = ""] = /^([\d.]+(?:e[+-]?\d+)?)([a-z]*)$/.exec(length.trim()) ?? [];
  return Number(amount) * (PIXELS[unit] ?? NaN) || undefined;
}

/** Where the first element starts, after any declaration, comments and doctype. */
function rootOffset(text: string): number {
  let at = text.indexOf("<");
  while (at >= 0 && /[?!]/.test(text.charAt(at + 1))) {
    const end = text.startsWith("<!--", at) ? text.indexOf("-->", at) : at + 1;
    at = end < 0 ? -1 : text.indexOf("<", end);
  }
  return at;
}

/** Undefined when `bytes` are no SVG. A drawing with no size of its own takes that of its `viewBox`. */
export function readSvg(bytes: Buffer): Svg | undefined {
  const text = (decodeText(bytes) ?? bytes.toString("latin1")).replace(/^\s*<\?xml[^>]*>/, "");
  const start = rootOffset(text);
  if (start < 0 || !/^<svg[\s>/]/.test(text.slice(start, start + 5))) return undefined;
  const tag = text.slice(start, text.indexOf(">", start));
  const attribute = (name: string): string | undefined => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1];
  const [, , boxWidth, boxHeight] = (attribute("viewBox") ?? "")
    .trim()
    .split(/[\s,]+/)
    .map(pixels);
  const ratio = boxWidth && boxHeight && boxWidth / boxHeight;
  const givenHeight = pixels(attribute("height"));
  const width = pixels(attribute("width")) ?? (givenHeight && ratio ? givenHeight * ratio : (boxWidth ?? 300));
  const height = givenHeight ?? (ratio ? width / ratio : 150);
  const namespace = attribute("xmlns") ? "" : ' xmlns="http://www.w3.org/2000/svg"';
  return { bytes: Buffer.from(text.slice(0, start + 4) + namespace + text.slice(start + 4)), width, height };
}
