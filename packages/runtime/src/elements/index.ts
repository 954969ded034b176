export type { BoxChildren, TextChildren } from "./accepted-children.ts";
export { type Component, component, primitive } from "./component.ts";
export {
  type Children,
  type ComponentFunction,
  createElement,
  Element,
  type ElementSource,
  Fragment,
  type Group,
  jsx,
  type Key,
  nameOf,
  type Props,
  type Showing,
  type TextValue,
} from "./element.ts";
export { checkProp, checkReturn, declare, type Rule } from "./constraints.ts";
export { jsxDEV } from "./development.ts";
export type * as Projected from "./projected.ts";
