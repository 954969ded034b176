import { type FlatStyle, type ParsedStyle, parseStyle } from "@tercet/runtime";
import { BoundedMap } from "../bounded-map.ts";
import { familyKey, type Typesetter } from "../text/typesetter.ts";
import { type BoxStyle, boxStyle } from "./box-style.ts";
import { DEFAULT_INK, type InheritedStyle } from "./computed.ts";
import { Units } from "./units.ts";

/** One style as it was written, and what it came to under the parents that it was last seen in. */
interface Known {
  readonly results: { readonly parent: InheritedStyle; readonly inRow: boolean; readonly style: BoxStyle }[];
}

const REMEMBERED_PARENTS = 16;
const INHERITED =
  /^(color|font|lineHeight|letterSpacing|text(Align|Dec)|whiteSpace|overflowWrap|direction|visibility|cursor|pointerEvents)/;

function contentKey(flat: FlatStyle): string {
  let key = "";
  for (const name in flat) {
    const value = flat[name as keyof FlatStyle];
    key +=
      typeof value === "number"
        ? `${name}=${value};`
        : `${name}:${typeof value === "string" ? value : familyKey([value].flat())}\0`;
  }
  return key;
}

/** Turns flat styles into computed ones. Nodes with equal styles under equal parents share the result. */
export class Styler {
  /** What a window inherits. */
  readonly initial: InheritedStyle;
  private readonly typesetter: Typesetter;
  private readonly byIdentity = new WeakMap<FlatStyle, Known>();
  /** A style written inline is a new object for each node and each render. */
  private readonly byContent = new BoundedMap<string, Known>(1024);
  private readonly inheritedStyles = new BoundedMap<string, InheritedStyle>(1024);

  constructor(typesetter: Typesetter) {
    this.typesetter = typesetter;
    this.initial = {
      color: DEFAULT_INK,
      font: typesetter.font({ families: ["sans-serif"], size: 14, weight: 400, italic: false, letterSpacing: 0 }),
      lineHeight: "normal",
      underline: false,
      lineThrough: false,
      textAlign: "start",
      whiteSpace: "pre-wrap",
      overflowWrap: "break-word",
      rtl: false,
      visible: true,
      cursor: "auto",
      takesPointer: true,
    };
  }

  compute(flat: FlatStyle, parent: InheritedStyle, parentIsRow = false): BoxStyle {
    let known = this.byIdentity.get(flat);
    if (!known) {
      const key = contentKey(flat);
      known = this.byContent.get(key) ?? this.byContent.add(key, { results: [] });
      this.byIdentity.set(flat, known);
    }
    const inRow = parentIsRow && this.typesetter.cell !== undefined;
    for (const result of known.results) if (result.parent === parent && result.inRow === inRow) return result.style;

    const parsed = parseStyle(flat, flat.direction ? flat.direction === "rtl" : parent.rtl);
    const inherited = this.inherit(parsed, parent);
    const style = boxStyle(parsed, inherited, new Units(this.typesetter, inherited), inRow);
    if (known.results.unshift({ parent, inRow, style }) > REMEMBERED_PARENTS) known.results.pop();
    return style;
  }

  private inherit(style: ParsedStyle, parent: InheritedStyle): InheritedStyle {
    const { typesetter } = this;
    if (!Object.keys(style).some((name) => INHERITED.test(name))) return parent;

    const outer = new Units(typesetter, parent);
    const face = {
      families: style.fontFamily ?? parent.font.families,
      size: outer.pixels(style.fontSize ?? parent.font.size, parent.font.size),
      weight: style.fontWeight ?? parent.font.weight,
      italic: style.fontStyle ? style.fontStyle === "italic" : parent.font.italic,
      letterSpacing: parent.font.letterSpacing,
    };
    let font = typesetter.font(face);
    const own = new Units(typesetter, { ...parent, font });
    if (style.letterSpacing !== undefined && !typesetter.cell) {
      font = typesetter.font({ ...face, letterSpacing: own.pixels(style.letterSpacing) });
    }
    const { lineHeight = parent.lineHeight, color = "currentcolor" } = style;
    const isLength = typeof lineHeight === "object" && "unit" in lineHeight;
    const inherited: InheritedStyle = {
      color: outer.color(color),
      font,
      lineHeight: isLength ? own.pixels(lineHeight, font.size) : lineHeight,
      // As in CSS, a descendant cannot take a decoration off.
      underline: parent.underline || Boolean(style.textDecoration?.includes("underline")),
      lineThrough: parent.lineThrough || Boolean(style.textDecoration?.includes("line-through")),
      textAlign: style.textAlign ?? parent.textAlign,
      whiteSpace: style.whiteSpace ?? parent.whiteSpace,
      overflowWrap: style.overflowWrap ?? parent.overflowWrap,
      rtl: style.direction ? style.direction === "rtl" : parent.rtl,
      visible: style.visibility ? style.visibility === "visible" : parent.visible,
      cursor: style.cursor ?? parent.cursor,
      takesPointer: style.pointerEvents ? style.pointerEvents === "auto" : parent.takesPointer,
    };
    const key = JSON.stringify(Object.values({ ...inherited, font: font.id }));
    return this.inheritedStyles.get(key) ?? this.inheritedStyles.add(key, inherited);
  }
}
