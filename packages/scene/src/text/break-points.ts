import { lineBreakerFor } from "./unicode-tables.ts";

const NOT_ASCII = /[^\t -~]/;
/** Where Chromium breaks ASCII: after spaces, and after a hyphen or question mark inside a word. Not after a slash. */
const ASCII_BREAK = /[ \t]+|[-?](?=[A-Za-z([{])|(?<=[A-Za-z\d])-(?=\d)|\?(?=\d)/g;

/** The offsets at which a line may end, within a stretch that has no newline. The last is `end`. */
export function breakPoints(text: string, start: number, end: number): number[] {
  const stretch = text.slice(start, end);
  const points: number[] = [];
  if (NOT_ASCII.test(stretch)) {
    const breaker = lineBreakerFor(stretch);
    for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) {
      const { position } = next;
      if (!/^\/[!-~]/.test(stretch.slice(position - 1, position + 1))) points.push(start + position);
    }
  } else {
    ASCII_BREAK.lastIndex = 0;
    while (ASCII_BREAK.test(stretch)) points.push(start + ASCII_BREAK.lastIndex);
  }
  if (points.at(-1) !== end) points.push(end);
  return points;
}
