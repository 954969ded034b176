import type { FontRecord } from "../display-list/index.ts";

/** Latin letters, digits and punctuation, which Skia shapes as one run. The soft hyphen has rules of its own. */
const PLAIN = /^[ -~\u00a0-\u00ac\u00ae-\u017f–—‘’“”•…€−]*$/;
const DEFAULT_FONT = /^"tercet-roboto-(mono-)?\d/;
/** Roboto joins these, so each is one glyph, whose code is its place here. The longer ones come first. */
const LIGATURES = ["", "ffi", "ffl", "fi", "fl"];
const END = 0;
const F = 0x66;

/** A glyph's code is its character's, unless it is a ligature. */
export function textOf(code: number): string {
  return LIGATURES[code] ?? String.fromCharCode(code);
}

/** How many characters a glyph stands for. */
export function lengthOf(code: number): number {
  return code < LIGATURES.length ? LIGATURES[code]!.length : 1;
}

export function isPlain(text: string): boolean {
  return PLAIN.test(text);
}

/** The default fonts' only rules for plain text are kerning pairs and those ligatures. Another font's may be anything. */
export function shapesByPairs({ family, letterSpacing }: FontRecord): boolean {
  return letterSpacing === 0 && DEFAULT_FONT.test(family);
}

/** Shapes plain text from the widths that Skia gave for its pairs of glyphs, fifty times as fast as Skia does. */
export class PairShaper {
  private readonly shape: (text: string) => number;
  private readonly joins: boolean;
  private readonly advances = new Map<number, number>();

  /** `shape` gives a width in `font`, which `shapesByPairs`. */
  constructor(font: FontRecord, shape: (text: string) => number) {
    this.shape = shape;
    this.joins = !DEFAULT_FONT.exec(font.family)![1];
  }

  /** The glyph that starts at an offset. */
  codeAt(text: string, at: number): number {
    const code = text.charCodeAt(at);
    if (code !== F || !this.joins) return code;
    const ligature = LIGATURES.findIndex((letters) => letters && text.startsWith(letters, at));
    return ligature > 0 ? ligature : code;
  }

  /** `text` is plain, and not empty. */
  measure(text: string): number {
    let width = 0;
    let code = this.codeAt(text, 0);
    for (let at = lengthOf(code); at < text.length; at += lengthOf(code)) {
      const next = this.codeAt(text, at);
      width += this.advance(code, next);
      code = next;
    }
    return width + this.advance(code, END);
  }

  /** How far after the start of a glyph the next one starts. */
  advance(code: number, next: number): number {
    let advance = this.knownAdvance(code, next);
    if (advance === undefined) {
      advance = this.shape(textOf(code) + textOf(next)) - (next === END ? 0 : this.advance(next, END));
      this.advances.set((code << 16) | next, advance);
    }
    return advance;
  }

  /** Undefined where Skia has yet to be asked. */
  knownAdvance(code: number, next: number): number | undefined {
    return this.advances.get((code << 16) | next);
  }
}
