/**
 * Marks a longest increasing subsequence of `positions`, which are distinct and below `size`; negative ones are
 * skipped. O(n log n).
 */
export function keptInOrder(positions: readonly number[], size: number): Uint8Array {
  const tails: number[] = [];
  const predecessor = new Int32Array(size);
  for (const position of positions) {
    if (position < 0) continue;
    let high = tails.length;
    // Most of a list stays in order, and needs no search.
    let low = high > 0 && tails[high - 1]! < position ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (tails[middle]! < position) low = middle + 1;
      else high = middle;
    }
    predecessor[position] = low > 0 ? tails[low - 1]! : -1;
    tails[low] = position;
  }
  const kept = new Uint8Array(size);
  for (let position = tails.at(-1) ?? -1; position >= 0; position = predecessor[position]!) kept[position] = 1;
  return kept;
}

/** Counts by position, with sums of prefixes in O(log n): a Fenwick tree. Each position but 0 starts at 1. */
export class PrefixCounts {
  private readonly sums: Int32Array;

  constructor(size: number) {
    this.sums = new Int32Array(size + 1);
  }

  add(position: number, count: number): void {
    for (let at = position + 1; at < this.sums.length; at += at & -at) this.sums[at]! += count;
  }

  /** The total of positions 0 to `position`, inclusive. */
  upTo(position: number): number {
    let total = position;
    for (let at = position + 1; at > 0; at -= at & -at) total += this.sums[at]!;
    return total;
  }
}
