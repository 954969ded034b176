/** A half-open stretch of a text, in UTF-16 code units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The index of the first item for which `isBefore` is false, where those for which it is true all come first. */
export function partitionPoint<T>(items: readonly T[], isBefore: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(items[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Turns offsets into lines and columns, both from 0. Lines end where JavaScript says they do. */
export class Lines {
  readonly starts: number[] = [0];

  constructor(text: string) {
    for (const end of text.matchAll(/\r\n?|[\n\u2028\u2029]/g)) this.starts.push(end.index + end[0].length);
  }

  at(offset: number): { line: number; column: number } {
    const line = partitionPoint(this.starts, (start) => start <= offset) - 1;
    return { line, column: offset - this.starts[line]! };
  }
}
