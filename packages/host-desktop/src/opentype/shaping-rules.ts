import { coverageOf, type Kind, type Pattern, patternsOf } from "./patterns.ts";
import { classOf, coverageIndex, Cursor, directoryOf, glyphOf, unicodeMapOf } from "./tables.ts";

interface Subtable {
  readonly table: Cursor;
  readonly coverage: Cursor;
  readonly kind: Kind;
  /** It holds both in Latin text and in text with no letters. */
  readonly universal: boolean;
}

/** What the font does with one character. */
interface Character {
  readonly glyph: number;
  readonly patterns: readonly Pattern[];
  readonly isLetter: boolean;
  /** Its kerning depends on whether the text has a letter. */
  readonly kernsByScript: boolean;
}

/** The features that HarfBuzz applies to left-to-right Latin unasked. */
const DEFAULT_FEATURES =
  /rvrn|ltr[am]|rand|abvm|blwm|ccmp|locl|mark|mkmk|[rc]lig|liga|calt|rclt|curs|dist|kern|harf|buzz/i;
/** Colour and bitmap glyphs, and Apple's own shaping. */
const UNKNOWN_TABLES = ["COLR", "CBDT", "EBDT", "sbix", "SVG ", "morx", "mort", "kerx", "trak"];
const LOOKUP_TYPES: Record<"GSUB" | "GPOS", Partial<Record<number, Kind | "extension">>> = {
  GSUB: { 4: "ligature", 5: "context", 6: "chain", 7: "extension" },
  GPOS: { 2: "pair", 7: "context", 8: "chain", 9: "extension" },
};
/** The scripts that are tried, in order, for text with Latin letters and for text with none. */
const SCRIPTS = [
  ["latn", "DFLT", "dflt"],
  ["DFLT", "dflt", "latn"],
];
const IGNORES_BASES = 2;
const BASE_CLASS = 1;
const LETTER = /\p{sc=Latin}/u;

/** The default features of the first of `scripts` that the table has. */
function featuresOf(layout: Cursor, scripts: readonly string[]): { tag: string; lookups: number[] }[] {
  const [list, features] = [layout.follow(4), layout.follow(6)];
  if (!list || !features) return [];
  const [record] = scripts.flatMap((tag) => list.records(0, 6).filter((at) => list.tag(at) === tag));
  const language = record ? list.follow(record + 4)?.follow(0) : undefined;
  if (!language) return [];
  const required = language.short(2);
  return [required, ...language.list(4)].flatMap((index) => {
    if (index >= features.short(0)) return [];
    const tag = features.tag(2 + index * 6);
    if (index !== required && !DEFAULT_FEATURES.test(tag)) return [];
    return { tag, lookups: features.follow(6 + index * 6)?.list(2) ?? [] };
  });
}

function subtablesOf(layout: Cursor, name: "GSUB" | "GPOS"): Subtable[] {
  if (layout.short(2) > 0 && layout.long(10) !== 0) throw new Error("Its features vary along its axes.");
  const byScript = SCRIPTS.map((scripts) => featuresOf(layout, scripts).flatMap(({ lookups }) => lookups));
  return [...new Set(byScript.flat())].flatMap((index) => {
    const lookup = layout.follow(8)!.follow(2 + index * 2)!;
    if (lookup.short(2) & IGNORES_BASES) throw new Error("A lookup reaches past letters.");
    const universal = byScript.every((lookups) => lookups.includes(index));
    return lookup.list(4).map((offset) => {
      const outer = lookup.skip(offset);
      const extended = LOOKUP_TYPES[name][lookup.short(0)] === "extension";
      const kind = (LOOKUP_TYPES[name][extended ? outer.short(2) : lookup.short(0)] ?? "other") as Kind;
      const table = extended ? outer.skip(outer.long(4)) : outer;
      return { table, coverage: coverageOf(table, kind), kind, universal };
    });
  });
}

/**
 * Tells whether a font does anything to some Latin text beyond kerning its pairs: a ligature, a contextual form, a
 * shifted glyph or a fallback. It only finds that a rule would act, and never applies one. In doubt, it says that one would.
 */
export class ShapingRules {
  private readonly map: Cursor;
  private readonly classes: Cursor | undefined;
  private readonly subtables: readonly Subtable[];
  /** Null for one that is always shaped in some other way. */
  private readonly characters = new Map<number, Character | null>();

  /** Undefined for a font that cannot be understood. */
  static read(font: Uint8Array): ShapingRules | undefined {
    try {
      return new ShapingRules(directoryOf(Buffer.from(font.buffer, font.byteOffset, font.byteLength)));
    } catch {
      return undefined;
    }
  }

  private constructor(tables: ReadonlyMap<string, Buffer>) {
    // Copies, so that the glyphs' outlines are not kept.
    const [cmap, definitions, substitutions, positions] = ["cmap", "GDEF", "GSUB", "GPOS"].map((tag) =>
      tables.has(tag) ? new Cursor(Buffer.from(tables.get(tag)!)) : undefined,
    );
    const map = cmap && unicodeMapOf(cmap);
    const kerns = (scripts: string[]): boolean =>
      positions !== undefined && featuresOf(positions, scripts).some(({ tag }) => tag === "kern");
    // The old `kern` table, which stands in for that feature, moves both glyphs of a pair.
    if (!map || UNKNOWN_TABLES.some((tag) => tables.has(tag)) || (tables.has("kern") && !SCRIPTS.every(kerns))) {
      throw new Error("It has tables that are not read here.");
    }
    this.map = map;
    this.classes = definitions?.follow(4);
    this.subtables = [
      ...(substitutions ? subtablesOf(substitutions, "GSUB") : []),
      ...(positions ? subtablesOf(positions, "GPOS") : []),
    ];
  }

  /** `text` has no marks, and no script but Latin. */
  onlyKerns(text: string): boolean {
    try {
      const characters: Character[] = [];
      for (let at = 0; at < text.length; at++) {
        const character = this.characterOf(text.charCodeAt(at));
        if (!character) return false;
        characters.push(character);
      }
      return !characters.some(startsRule);
    } catch {
      return false;
    }
  }

  private characterOf(code: number): Character | null {
    let character = this.characters.get(code);
    if (character === undefined) this.characters.set(code, (character = this.study(code)));
    return character;
  }

  private study(code: number): Character | null {
    const glyph = glyphOf(this.map, code);
    // Lookups may pass over a glyph that is classed as a ligature or a mark.
    if (glyph === 0 || classOf(this.classes, glyph) > BASE_CLASS) return null;
    const patterns: Pattern[] = [];
    let kernsByScript = false;
    for (const { table, coverage, kind, universal } of this.subtables) {
      const index = coverageIndex(coverage, glyph);
      if (index < 0) continue;
      const found = patternsOf(table, kind, glyph, index);
      if (found === "kerns") kernsByScript ||= !universal;
      else patterns.push(...found);
    }
    return { glyph, patterns, isLetter: LETTER.test(String.fromCharCode(code)), kernsByScript };
  }
}

function startsRule({ patterns, isLetter, kernsByScript }: Character, at: number, text: readonly Character[]): boolean {
  if (kernsByScript && !isLetter && text[at + 1]?.isLetter === false) return true;
  for (const { before, after } of patterns) {
    if (before.length > at || after.length >= text.length - at) continue;
    if (!after.every((test, step) => test(text[at + 1 + step]!.glyph))) continue;
    if (before.every((test, step) => test(text[at - 1 - step]!.glyph))) return true;
  }
  return false;
}
