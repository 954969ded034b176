/** Anything but the letters, symbols and ideographs that never join each other. Starting the segmenter takes 14 ms. */
const MAY_JOIN =
  /[^\0-\f\x0e-\u02ff\u0370-\u0482\u2010-\u2027\u2030-\u205e\u20a0-\u20c0\u2100-\u2bff\u3000-\u3029\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff60]/;
/** Node 20's segmenter copies its whole input for each segment, so it gets text in pieces. */
const PIECE = 256;

let segmenter: Intl.Segmenter | undefined;

/** The characters that a person would count. Linear in the length of `text`. */
export function graphemes(text: string): string[] {
  if (!MAY_JOIN.test(text)) return text.split("");
  segmenter ??= new Intl.Segmenter(undefined, { granularity: "grapheme" });
  const clusters: string[] = [];
  for (let start = 0, size = PIECE; start < text.length;) {
    let end = start + size;
    if ((text.charCodeAt(end) & 0xfc00) === 0xdc00) end++;
    const found = Array.from(segmenter.segment(text.slice(start, end)), ({ segment }) => segment);
    // The piece's last cluster may go on in the next one.
    if (end < text.length) found.pop();
    size = found.length > 0 ? PIECE : size * 2;
    for (const cluster of found) start += cluster.length;
    clusters.push(...found);
  }
  return clusters;
}

/** The offsets between `start` and `end` at which a grapheme starts or ends, both included. */
export function graphemeStops(text: string, start: number, end: number): number[] {
  const stops = [start];
  for (const cluster of graphemes(text.slice(start, end))) stops.push((start += cluster.length));
  return stops;
}

/** The start and end of the grapheme that holds the code unit at `offset`. */
export function graphemeAround(text: string, offset: number): [number, number] {
  if (!MAY_JOIN.test(text.slice(Math.max(0, offset - 1), offset + 2))) return [offset, offset + 1];
  segmenter ??= new Intl.Segmenter(undefined, { granularity: "grapheme" });
  const { index, segment } = segmenter.segment(text).containing(offset)!;
  return [index, index + segment.length];
}
