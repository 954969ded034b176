import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { Lines } from "../source/lines.ts";
import type { Writer } from "./writer.ts";

/** A version 3 source map. */
export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** Maps every word and punctuation mark that was copied, and the start of each piece that was made. */
export function sourceMapOf({ source, text, pieces }: Writer, filename: string): SourceMap {
  const { starts } = new Lines(text);
  const sourceLines = new Lines(source);
  const rows: SourceMapSegment[][] = starts.map(() => []);
  let row = 0;
  for (const { at, length, from, kind } of pieces) {
    let { line } = sourceLines.at(from.start);
    const end = kind === "made" ? 1 : length;
    let inWord = false;
    for (let offset = 0; offset < end; offset++) {
      const code = source.charCodeAt(from.start + offset);
      const wasInWord: boolean = inWord;
      inWord = code > 127 || code === 95 || code === 36 || (code >= 48 && code <= 57) || isLetter(code);
      if (offset > 0 && (code <= 32 || (inWord && wasInWord))) continue;
      while (at + offset >= (starts[row + 1] ?? Infinity)) row++;
      while (from.start + offset >= (sourceLines.starts[line + 1] ?? Infinity)) line++;
      rows[row]!.push([at + offset - starts[row]!, 0, line, from.start + offset - sourceLines.starts[line]!]);
    }
  }
  return { version: 3, sources: [filename], sourcesContent: [source], names: [], mappings: encode(rows) };
}

function isLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
}
