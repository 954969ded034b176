/** Where a terminal puts an inline frame's rows when its width changes. */
import { type Grid, TAIL } from "../cells/grid.ts";

/** A row as the terminal holds it: its length in cells, and the columns where it cannot break. */
export interface HeldLine {
  readonly length: number;
  readonly tails: ReadonlySet<number>;
}

export function heldLine(grid: Grid, row: number): HeldLine {
  const length = grid.usedWidth(row);
  const tails = new Set<number>();
  for (let column = 1; column < length; column++) if (grid.cells[grid.offset(column, row)] === TAIL) tails.add(column);
  return { length, tails };
}

/** Where each of the rows that `line` wraps into ends. There is always one. */
export function wrapEnds(line: HeldLine, columns: number): number[] {
  const ends: number[] = [];
  let end = 0;
  do {
    end = Math.min(end + columns, line.length);
    if (columns > 1 && line.tails.has(end)) end--;
    ends.push(end);
  } while (end < line.length);
  return ends;
}

/** What fills the first `count` rows when `lines` are wrapped. */
export function firstRows(lines: readonly HeldLine[], columns: number, count: number): HeldLine[] {
  const kept: HeldLine[] = [];
  for (const line of lines) {
    if (count <= 0) break;
    const ends = wrapEnds(line, columns);
    const length = ends[Math.min(count, ends.length) - 1]!;
    kept.push({ length, tails: line.tails });
    count -= ends.length;
  }
  return kept;
}
