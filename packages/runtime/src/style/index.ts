export type { GridLine, Track, TrackLimit, TrackRepeat } from "./grid-values.ts";
export type { ParsedStyle } from "./longhands.ts";
export type { ParsedGradient } from "./paint-values.ts";
export { parseStyle } from "./parse.ts";
export type { Length, StyleProperties } from "./properties.ts";
export {
  ACTIVE,
  DISABLED,
  EMPTY_STYLE,
  type FlatStyle,
  FOCUS,
  FOCUS_VISIBLE,
  FOCUS_WITHIN,
  HOVER,
  type Style,
  type StyleObject,
} from "./style.ts";
export type { TransformStep } from "./transform-values.ts";
export type { ParsedColor, ParsedLength } from "./values.ts";
