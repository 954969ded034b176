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
