export { type Component, component, primitive } from "./component.ts";
export {
  type Children,
  type ComponentFunction,
  Element,
  Fragment,
  jsx,
  type Key,
  nameOf,
  type Props,
  type TextValue,
} from "./element.ts";
