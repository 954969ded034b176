/** What a lookup's subtable needs of the glyphs round one, if it is to act on that one. */
import { classOf, coverageIndex, type Cursor } from "./tables.ts";

type Test = (glyph: number) => boolean;

/** Each list starts with the nearest glyph. */
export interface Pattern {
  readonly before: readonly Test[];
  readonly after: readonly Test[];
}

/** `"other"` acts on every glyph that it covers. */
export type Kind = "ligature" | "context" | "chain" | "pair" | "other";

const ALWAYS: Pattern = { before: [], after: [] };
/** The bits of a value's format for a change of advance, and for its variations. */
const ADVANCE = 0x44;

const is =
  (wanted: number): Test =>
  (glyph) =>
    glyph === wanted;

/** The rules in the set at `index` of the list of sets at `at`. */
function rulesOf(table: Cursor, at: number, index: number): Cursor[] {
  const set = index < table.short(at) ? table.follow(at + 2 + index * 2) : undefined;
  return set?.list(0).map((offset) => set.skip(offset)) ?? [];
}

/** The numbers of a contextual rule. `input` leaves out its first `implied`. Undefined for one that does nothing. */
function partsOf(
  rule: Cursor,
  chained: boolean,
  implied: number,
): Record<"before" | "input" | "after", number[]> | undefined {
  if (!chained) {
    return rule.short(2) ? { before: [], input: rule.shorts(4, rule.short(0) - implied), after: [] } : undefined;
  }
  const before = rule.list(0);
  const rest = rule.skip(2 + before.length * 2);
  const input = rest.shorts(2, rest.short(0) - implied);
  const after = rest.list(2 + input.length * 2);
  return rest.short(4 + (input.length + after.length) * 2) ? { before, input, after } : undefined;
}

/** Formats 1 and 2, whose rules name glyphs and classes. */
function listedPatterns(table: Cursor, chained: boolean, glyph: number, index: number): Pattern[] {
  const byClass = table.short(0) === 2;
  const testAt = (at: number): ((wanted: number) => Test) => {
    const classes = byClass ? table.follow(at) : undefined;
    return byClass ? (wanted) => (other) => classOf(classes, other) === wanted : is;
  };
  const inputClasses = chained ? 6 : 4;
  const rules = byClass
    ? rulesOf(table, chained ? 10 : 6, classOf(table.follow(inputClasses), glyph))
    : rulesOf(table, 4, index);
  return rules.flatMap((rule) => {
    const parts = partsOf(rule, chained, 1);
    if (!parts) return [];
    const after = [...parts.input.map(testAt(inputClasses)), ...parts.after.map(testAt(8))];
    return { before: parts.before.map(testAt(4)), after };
  });
}

/** Format 3, whose one rule names coverages. */
function coveredPatterns(table: Cursor, chained: boolean): Pattern[] {
  const test = (offset: number): Test => {
    const coverage = table.skip(offset);
    return (other) => coverageIndex(coverage, other) >= 0;
  };
  const parts = partsOf(table.skip(2), chained, 0);
  if (!parts) return [];
  return [{ before: parts.before.map(test), after: [...parts.input.slice(1), ...parts.after].map(test) }];
}

function isContextual(kind: Kind): boolean {
  return kind === "context" || kind === "chain";
}

/** The glyphs that a subtable may act on. */
export function coverageOf(table: Cursor, kind: Kind): Cursor {
  if (!isContextual(kind) || table.short(0) !== 3) return table.skip(table.short(2));
  return table.skip(table.short(kind === "chain" ? 6 + table.short(2) * 2 : 6));
}

/**
 * For the glyph at `index` in the subtable's coverage. `"kerns"` if all that it may do is change that glyph's advance,
 * for the sake of the next one.
 */
export function patternsOf(table: Cursor, kind: Kind, glyph: number, index: number): Pattern[] | "kerns" {
  if (isContextual(kind)) {
    const chained = kind === "chain";
    return table.short(0) === 3 ? coveredPatterns(table, chained) : listedPatterns(table, chained, glyph, index);
  }
  if (kind === "ligature") {
    return rulesOf(table, 4, index).map((rule) => ({ before: [], after: rule.shorts(4, rule.short(2) - 1).map(is) }));
  }
  return kind === "pair" && (table.short(4) & ~ADVANCE) === 0 && table.short(6) === 0 ? "kerns" : [ALWAYS];
}
