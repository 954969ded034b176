import type { Children, Element, TextValue } from "./element.ts";

/** What a `View` and the other boxes take. */
export type BoxChildren = Children;

/** What a `Text` takes. */
export type TextChildren = Children<TextValue | Element<"Text">>;
