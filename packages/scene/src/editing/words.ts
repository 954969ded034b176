/** Word boundaries, looked for only near the offset, so that a long text costs no more than a short one. */
const NEARBY = 512;

let segmenter: Intl.Segmenter | undefined;

function segmentsNear(text: string, offset: number): { start: number; end: number; blank: boolean; word: boolean }[] {
  segmenter ??= new Intl.Segmenter(undefined, { granularity: "word" });
  let from = Math.max(0, offset - NEARBY);
  let to = offset + NEARBY;
  if ((text.charCodeAt(from) & 0xfc00) === 0xdc00) from--;
  if ((text.charCodeAt(to) & 0xfc00) === 0xdc00) to++;
  return Array.from(segmenter.segment(text.slice(from, to)), ({ index, segment, isWordLike }) => ({
    start: from + index,
    end: from + index + segment.length,
    blank: segment.trim() === "",
    word: Boolean(isWordLike),
  }));
}

/** The end of the next word, or the start of the one before. A run of punctuation counts as a word. */
export function wordStep(text: string, offset: number, direction: 1 | -1): number {
  const near = segmentsNear(text, offset);
  const ahead =
    direction > 0 ? near.filter(({ end }) => end > offset) : near.filter(({ start }) => start < offset).reverse();
  let inPunctuation = false;
  for (const { start, end, blank, word } of ahead) {
    if (inPunctuation && (blank || word)) break;
    offset = direction > 0 ? end : start;
    if (word) break;
    inPunctuation = !blank;
  }
  return offset;
}

/** What a double click at `offset` selects. */
function wordAround(text: string, offset: number): [number, number] {
  const near = segmentsNear(text, offset);
  const index = near.findIndex(({ end }) => end > offset);
  const [before, under] = index < 0 ? [near.at(-1)] : [near[index - 1], near[index]];
  const segment = !under || (!under.word && under.start === offset && before?.word) ? before : under;
  return segment ? [segment.start, segment.end] : [offset, offset];
}

/** What a triple click selects: the text between two newlines. */
export function stretchAround(text: string, offset: number): [number, number] {
  const end = text.indexOf("\n", offset);
  return [offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1, end < 0 ? text.length : end];
}

/** What the `clicks`-th press in a row selects. */
export function unitAround(text: string, offset: number, clicks: number): [number, number] {
  return clicks < 2 ? [offset, offset] : clicks === 2 ? wordAround(text, offset) : stretchAround(text, offset);
}
