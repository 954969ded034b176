import type { Children, Element, TextValue } from "./element.ts";

/** Marks the children of a box. No value has this type. */
export interface NoBareText extends Element<"NoBareText"> {}

/**
 * What a `View` and the other boxes take. A component may pass on whatever `Children` it was given, so this is as wide
 * as that type. In `.uix` files, a child that is known to be text is an error.
 */
export type BoxChildren = Children | NoBareText;

/** What a `Text` takes. */
export type TextChildren = Children<TextValue | Element<"Text">>;
