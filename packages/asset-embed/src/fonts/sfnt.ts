/** Reads what a build must know from an OpenType or TrueType font. Malformed data throws. */

export interface FaceDescription {
  readonly family: string;
  /** One weight, or each hundred that a variable font covers. */
  readonly weights: readonly number[];
  readonly italic: boolean;
  /** OpenType's width class: 5 is normal. */
  readonly stretch: number;
}

const TYPOGRAPHIC_FAMILY = 16;
const FAMILY = 1;
const MACINTOSH = 1;
const US_ENGLISH = 0x409;

function tablesOf(font: Buffer): Map<string, Buffer> {
  const tables = new Map<string, Buffer>();
  for (let index = 0; index < font.readUInt16BE(4); index++) {
    const at = 12 + index * 16;
    const start = font.readUInt32BE(at + 8);
    const end = start + font.readUInt32BE(at + 12);
    if (end > font.length) throw new RangeError("A table lies outside the file.");
    tables.set(font.toString("latin1", at, at + 4), font.subarray(start, end));
  }
  return tables;
}

function nameOf(table: Buffer, id: number): string | undefined {
  const records = Array.from({ length: table.readUInt16BE(2) }, (_, index) => 6 + index * 12);
  const matching = records.filter((at) => table.readUInt16BE(at + 6) === id);
  const at = matching.find((record) => table.readUInt16BE(record + 4) === US_ENGLISH) ?? matching[0];
  if (at === undefined) return undefined;
  const start = table.readUInt16BE(4) + table.readUInt16BE(at + 10);
  const text = table.subarray(start, start + table.readUInt16BE(at + 8));
  return table.readUInt16BE(at) === MACINTOSH
    ? text.toString("latin1")
    : Buffer.from(text).swap16().toString("utf16le");
}

function variableWeights(fvar: Buffer | undefined): number[] {
  for (let index = 0; fvar && index < fvar.readUInt16BE(8); index++) {
    const at = fvar.readUInt16BE(4) + index * fvar.readUInt16BE(10);
    if (fvar.toString("latin1", at, at + 4) !== "wght") continue;
    const [lightest, heaviest] = [fvar.readInt16BE(at + 4), fvar.readInt16BE(at + 12)];
    return [100, 200, 300, 400, 500, 600, 700, 800, 900].filter((weight) => weight >= lightest && weight <= heaviest);
  }
  return [];
}

export function describeFace(font: Buffer): FaceDescription {
  const tables = tablesOf(font);
  const [head, names, os2] = [tables.get("head"), tables.get("name"), tables.get("OS/2")];
  if (!head || !names || !tables.has("cmap") || head.readUInt32BE(12) !== 0x5f0f3cf5) {
    throw new RangeError("A required table is missing.");
  }
  const macStyle = head.readUInt16BE(44);
  const weights = variableWeights(tables.get("fvar"));
  return {
    family: nameOf(names, TYPOGRAPHIC_FAMILY) || nameOf(names, FAMILY) || "Unnamed",
    weights: weights.length > 0 ? weights : [Math.min(os2?.readUInt16BE(4) || (macStyle & 1 ? 700 : 400), 1000)],
    italic: os2 ? (os2.readUInt16BE(62) & 0x201) !== 0 : (macStyle & 2) !== 0,
    stretch: os2?.readUInt16BE(6) ?? 5,
  };
}
