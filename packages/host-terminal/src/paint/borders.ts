/** Borders and outlines, in box-drawing characters. */
import { type Box, DEFAULT_INK, type LineStyle, type PackedColor } from "@tercet/scene";
import { distance } from "../cells/color.ts";
import { BOLD, FLAGS, INVERSE, PICTURE, SPACE, TAIL, UNDERLINE } from "../cells/grid.ts";
import { type Area, type Brush, CELL, opaque } from "./brush.ts";

/** A border at least this many logical pixels wide is drawn heavy. */
const HEAVY_FROM = 2;
/** Horizontal and vertical, light and then heavy. */
const LINES: Readonly<Record<LineStyle, string>> = {
  none: "    ",
  solid: "─│━┃",
  dashed: "╌╎╍╏",
  dotted: "┈┊┉┋",
  double: "═║═║",
};
/** Clockwise from the top left, as `Radii` are. */
const CORNERS = { light: "┌┐┘└", round: "╭╮╯╰", heavy: "┏┓┛┗", double: "╔╗╝╚" };
const LIGHT = "─│╌╎┈┊┌┐┘└╭╮╯╰";
const HEAVY = "━┃╍╏┉┋┏┓┛┗┏┓┛┗";

/** The outermost cells of `area`: top, right, bottom and left. */
function edgesOf({ left, top, right, bottom }: Area): Area[] {
  return [
    { left, top, right, bottom: top + 1 },
    { left: right - 1, top, right, bottom },
    { left, top: bottom - 1, right, bottom },
    { left, top, right: left + 1, bottom },
  ];
}

export function paintBorder(brush: Brush, box: Box, area: Area): void {
  const { border, radii, style } = box;
  if (area.right <= area.left || area.bottom <= area.top) return;
  // Only light lines have round corners, and the roundness says more than the weight.
  const heavy = (side: number): boolean => !radii && style.borderWidth[side]! >= HEAVY_FROM;
  const edges = edgesOf(area);
  for (const side of [1, 3, 0, 2]) {
    const lineStyle = style.borderStyle[side]!;
    if (!border[side] || lineStyle === "none") continue;
    const line = LINES[lineStyle].charCodeAt((side % 2) + (heavy(side) ? 2 : 0));
    brush.each(edges[side]!, (at, column) => {
      const atLeft = column === area.left && border[3] > 0;
      let glyph = line;
      if (side % 2 === 0 && (atLeft || (column === area.right - 1 && border[1] > 0))) {
        const corner = side === 0 ? (atLeft ? 0 : 1) : atLeft ? 3 : 2;
        const kind =
          lineStyle === "double" ? "double" : radii?.[corner * 2] ? "round" : heavy(side) ? "heavy" : "light";
        glyph = CORNERS[kind].charCodeAt(corner);
      }
      brush.glyph(at, glyph, style.borderColor[side]!);
    });
  }
}

/**
 * There is no room between cells for an outline, so it marks the box itself: a border takes its colour, a single row is
 * underlined, and anything else gets a bar down its left edge. Each can be seen without colour too.
 */
export function paintOutline(brush: Brush, box: Box, area: Area): void {
  const { cells } = brush.grid;
  const color = box.style.outline!.color;
  const edges = edgesOf(area);
  const bordered = box.border.some((width) => width > 0);
  if (bordered) {
    for (const edge of edges.filter((_, side) => box.border[side])) {
      brush.each(edge, (at) => {
        const glyph = cells[at]!;
        if (glyph < 0x2500 || glyph > 0x257f) return;
        const heavier = brush.monochrome && HEAVY.charCodeAt(LIGHT.indexOf(String.fromCharCode(glyph)));
        brush.glyph(at, heavier || glyph, color, BOLD);
      });
    }
  }
  if (box.height <= CELL.height && !box.border[0] && !box.border[2]) {
    const inside = {
      ...area,
      left: area.left + Math.sign(box.border[3]),
      right: area.right - Math.sign(box.border[1]),
    };
    brush.each(inside, (at) => {
      if (cells[at] === TAIL || cells[at + FLAGS]! & PICTURE) return;
      if (cells[at] === SPACE) brush.glyph(at, SPACE, markColor(brush, at, color), UNDERLINE);
      cells[at + FLAGS]! |= BOLD | UNDERLINE;
    });
  } else if (!bordered) {
    brush.each(edges[3]!, (at) => {
      if (cells[at] === SPACE) brush.glyph(at, 0x258e, markColor(brush, at, color));
      else if (cells[at] !== TAIL) cells[at + FLAGS]! |= INVERSE;
    });
  }
}

/** The outline's colour, unless it would be lost on the box's own background. */
function markColor(brush: Brush, at: number, color: PackedColor): PackedColor {
  return distance(opaque(color), brush.paperAt(at)) < 96 ? DEFAULT_INK : color;
}
