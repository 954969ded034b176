import type { Shape } from "./defaults.ts";
import { type Family, familyList, type FontListener } from "./families.ts";

/** A flat style, which may also hold properties that only this host sets. */
export type Declarations = Readonly<Record<string, unknown>>;

const UNITLESS = /^(flex(Grow|Shrink)?|opacity|zIndex|fontWeight|lineHeight|aspectRatio|zoom|grid(Row|Column))$/;
const MAY_BE_NEGATIVE = /^(margin|inset|top|right|bottom|left|letterSpacing|outlineOffset|grid(Row|Column))/;
/** As on the other targets, a span has no box of its own. */
const FOR_SPANS =
  /^(color|font|line|letter|textDec|white|overflowW|di|backgroundC|cursor|visib|pointer|outline|Webkit)/;
const FOREIGN = /[^\w\s#%.,()/+-]|url\(/i;

/** Springs overshoot and tweens give fractions. CSS would drop such a value, and the node would jump. */
function numberText(name: string, value: number): string {
  const allowed = name === "zIndex" ? Math.round(value) : MAY_BE_NEGATIVE.test(name) ? value : Math.max(0, value);
  return allowed + (UNITLESS.test(name) ? "" : "px");
}

/** Whether `value` can only ever be one value: it cannot end its declaration, swallow the next, or fetch anything. */
function staysInPlace(value: string): boolean {
  let depth = 0;
  for (const character of value) {
    if (character === "(") depth++;
    else if (character === ")" && --depth < 0) break;
  }
  return depth === 0 && !FOREIGN.test(value);
}

/** `style` as the body of a rule. Whatever could be more than a value is left out, as CSS leaves out a wrong one. */
export function cssText(style: Declarations, shape: Shape, onFont: FontListener): string {
  let css = style.textOverflow === "ellipsis" ? "overflow:hidden;" : "";
  for (const name in style) {
    const value = style[name];
    if (value == null || /\W/.test(name) || (shape === "span" && !FOR_SPANS.test(name))) continue;
    // A text is never a container, and a native scrollbar would take room from the layout.
    if (name === "display" ? value !== "none" && (shape === "text" || shape === "span") : name === "scrollbarWidth") {
      continue;
    }
    let text = `${value as string}`;
    if (name === "fontFamily") text = familyList(value as Family, onFont);
    else if (typeof value === "number") text = numberText(name, value);
    else if (!staysInPlace(text)) continue;
    css += `${name.replace(/[A-Z]/g, "-$&").toLowerCase()}:${text};`;
  }
  return css;
}
