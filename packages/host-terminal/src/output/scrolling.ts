/** Finds rows that only moved up or down, as a log's or a list's do, so that the terminal can move them itself. */
import type { Grid } from "../cells/grid.ts";

/** The rows from `top` up to `bottom` move up by `by`, or down if it is negative. Blank rows follow them in. */
export interface Scroll {
  readonly top: number;
  readonly bottom: number;
  readonly by: number;
}

/** A scroll costs about as many bytes as a short row, so it must spare this many. */
const FEWEST_ROWS = 3;
/** Rows count as the same whatever is in their last columns, where a scrollbar's thumb does not move with them. */
const MARGIN = 3;
/** How far down the painted rows to pick one, and look for where it was. */
const PROBES = [0.5, 0.25, 0.75];

function alike(next: Grid, row: number, shown: Grid, was: number): boolean {
  const columns = Math.min(Math.max(next.usedWidth(row), shown.usedWidth(was)), next.columns - MARGIN);
  return next.countSame(next.offset(0, row), next.offset(columns, row), shown, shown.offset(0, was - row)) >= columns;
}

/** How far below `row` the nearest like it was, or 0. */
function distanceMoved(next: Grid, row: number, shown: Grid, top: number, bottom: number): number {
  if (next.usedWidth(row) === 0 || alike(next, row, shown, row)) return 0;
  for (let by = 1; row + by < bottom || row - by >= top; by++) {
    if (row + by < bottom && alike(next, row, shown, row + by)) return by;
    if (row - by >= top && alike(next, row, shown, row - by)) return -by;
  }
  return 0;
}

/** The stretch of rows in which a move by `by` puts the most right, less those that it spoils. */
function bestScroll(next: Grid, shown: Grid, { top, bottom, by }: Scroll): Scroll | undefined {
  let best: Scroll | undefined;
  let most = FEWEST_ROWS - 1;
  let start = top + Math.max(0, -by);
  for (let row = start, gain = 0; row < bottom - Math.max(0, by); row++) {
    gain += Number(alike(next, row, shown, row + by)) - Number(alike(next, row, shown, row));
    if (gain <= 0) [start, gain] = [row + 1, 0];
    if (gain <= most) continue;
    most = gain;
    best = { top: start + Math.min(0, by), bottom: row + 1 + Math.max(0, by), by };
  }
  return best;
}

/** A scroll that brings `shown` much nearer to `next`, which differs from it in its `painted` rows only. */
export function findScroll(next: Grid, shown: Grid, painted: Uint8Array): Scroll | undefined {
  const top = painted.indexOf(1);
  const bottom = painted.lastIndexOf(1) + 1;
  if (top < 0 || bottom - top <= FEWEST_ROWS) return undefined;
  for (const share of PROBES) {
    const row = top + Math.floor((bottom - top) * share);
    const by = painted[row] && distanceMoved(next, row, shown, top, bottom);
    const scroll = by && bestScroll(next, shown, { top, bottom, by });
    if (scroll) return scroll;
  }
  return undefined;
}
