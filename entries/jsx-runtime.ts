/** What compiled JSX imports. */
import type { ComponentFunction, Element as TercetElement, Key } from "@tercet/runtime";

export { Fragment, jsx, jsx as jsxs } from "@tercet/runtime";

export declare namespace JSX {
  type Element = TercetElement<never>;
  type ElementType = ComponentFunction;
  interface ElementChildrenAttribute {
    children: unknown;
  }
  interface IntrinsicAttributes {
    key?: Key | null;
  }
  interface IntrinsicElements {}
}
