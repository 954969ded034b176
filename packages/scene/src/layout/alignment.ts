import type { LayoutStyle } from "../style/layout-style.ts";

type Keyword = LayoutStyle["alignItems"] | LayoutStyle["alignContent"];

/**
 * How far from the start of the flow something goes when `free` is left over. `reversed` says that the flow runs
 * against the writing direction, which `start` and `end` follow.
 */
export function offsetFor(keyword: Keyword, free: number, reversed: boolean): number {
  const isSafe = keyword?.startsWith("safe") || keyword === "space-around" || keyword === "space-evenly";
  switch (isSafe && free < 0 ? "start" : keyword) {
    case "center":
    case "safe center":
    case "space-around":
    case "space-evenly":
      return free / 2;
    case "flex-end":
    case "safe flex-end":
      return free;
    case "start":
    case "self-start":
      return reversed ? free : 0;
    case "end":
    case "safe end":
    case "self-end":
      return reversed ? 0 : free;
    default:
      return 0;
  }
}

/** The room before the first of `count` things, and the extra room between them. */
export function distribute(keyword: Keyword, free: number, count: number, reversed: boolean): [number, number] {
  if (free > 0 && keyword === "space-between" && count > 1) return [0, free / (count - 1)];
  if (free > 0 && keyword === "space-around") return [free / count / 2, free / count];
  if (free > 0 && keyword === "space-evenly") return [free / (count + 1), free / (count + 1)];
  return [offsetFor(keyword, free, reversed), 0];
}

/** `self-start` and `self-end` follow the child's own direction, where the axis is horizontal. */
export function inParentTerms(
  keyword: LayoutStyle["alignItems"],
  child: LayoutStyle,
  parent: LayoutStyle,
  horizontal: boolean,
): LayoutStyle["alignItems"] {
  if (!horizontal || child.rtl === parent.rtl) return keyword;
  return keyword === "self-start" ? "end" : keyword === "self-end" ? "start" : keyword;
}
