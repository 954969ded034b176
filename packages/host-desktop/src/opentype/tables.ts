/** The structures that OpenType's layout tables share. Reading past the end of damaged data throws. */

/** A place in a table. Offsets are from here. */
export class Cursor {
  private readonly bytes: Buffer;
  readonly start: number;

  constructor(bytes: Buffer, start = 0) {
    this.bytes = bytes;
    this.start = start;
  }

  short(at: number): number {
    return this.bytes.readUInt16BE(this.start + at);
  }

  long(at: number): number {
    return this.bytes.readUInt32BE(this.start + at);
  }

  tag(at: number): string {
    return this.bytes.toString("latin1", this.start + at, this.start + at + 4);
  }

  skip(length: number): Cursor {
    return new Cursor(this.bytes, this.start + length);
  }

  /** What the offset at `at` points to. Undefined if it is null. */
  follow(at: number): Cursor | undefined {
    return this.short(at) === 0 ? undefined : this.skip(this.short(at));
  }

  /** The numbers that come after their count, which is at `at`. */
  list(at: number): number[] {
    return this.shorts(at + 2, this.short(at));
  }

  shorts(at: number, count: number): number[] {
    return Array.from({ length: count }, (_, index) => this.short(at + index * 2));
  }

  /** The places of the records of `size` bytes that come after their count, which is at `at`. */
  records(at: number, size: number): number[] {
    return Array.from({ length: this.short(at) }, (_, index) => at + 2 + index * size);
  }
}

/** Where each table is in a font's file. */
export function directoryOf(font: Buffer): Map<string, Buffer> {
  const file = new Cursor(font);
  const tables = new Map<string, Buffer>();
  for (let index = 0; index < file.short(4); index++) {
    const at = 12 + index * 16;
    const end = file.long(at + 8) + file.long(at + 12);
    if (end > font.length) throw new RangeError("A table lies outside the file.");
    tables.set(file.tag(at), font.subarray(file.long(at + 8), end));
  }
  return tables;
}

/** The index of the first of `count` rising numbers, `step` bytes apart, that is at least `value`. */
function search(table: Cursor, first: number, step: number, count: number, value: number): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >> 1;
    if (table.short(first + middle * step) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The place of the range that holds a glyph, in the second format of a coverage or of classes. 0 if none does. */
function rangeOf(table: Cursor, glyph: number): number {
  const index = search(table, 6, 6, table.short(2), glyph);
  return index < table.short(2) && table.short(4 + index * 6) <= glyph ? 4 + index * 6 : 0;
}

/** A glyph's index in a coverage, or -1. */
export function coverageIndex(coverage: Cursor, glyph: number): number {
  if (coverage.short(0) === 1) {
    const index = search(coverage, 4, 2, coverage.short(2), glyph);
    return index < coverage.short(2) && coverage.short(4 + index * 2) === glyph ? index : -1;
  }
  const at = rangeOf(coverage, glyph);
  return at ? coverage.short(at + 4) + glyph - coverage.short(at) : -1;
}

export function classOf(classes: Cursor | undefined, glyph: number): number {
  if (!classes) return 0;
  if (classes.short(0) === 1) {
    const index = glyph - classes.short(2);
    return index >= 0 && index < classes.short(4) ? classes.short(6 + index * 2) : 0;
  }
  const at = rangeOf(classes, glyph);
  return at && classes.short(at + 4);
}

/** The map from UTF-16 units to glyphs in a `cmap`. Undefined if it has none, or is a symbol font's. */
export function unicodeMapOf(cmap: Cursor): Cursor | undefined {
  const forWindows = (encoding: number): number | undefined =>
    cmap.records(2, 8).find((at) => cmap.short(at) === 3 && cmap.short(at + 2) === encoding);
  const record = forWindows(1);
  const map = record && !forWindows(0) ? cmap.skip(cmap.long(record + 4)) : undefined;
  return map?.short(0) === 4 ? map : undefined;
}

/** 0 for a character that the font lacks. */
export function glyphOf(map: Cursor, code: number): number {
  const length = map.short(6);
  const at = 16 + search(map, 14, 2, length / 2, code) * 2;
  const [first, delta, offset] = [map.short(at + length), map.short(at + length * 2), map.short(at + length * 3)];
  if (code < first) return 0;
  const glyph = offset === 0 ? code : map.short(at + length * 3 + offset + (code - first) * 2);
  return glyph && (glyph + delta) & 0xffff;
}
