// oxlint-disable-next-line typescript/triple-slash-reference -- wildcard modules can be declared in no other way
/// <reference types="./asset-modules.d.ts" preserve="true" />
/** What compiled JSX imports. */
import type { ComponentFunction, Element as TercetElement, Key } from "@tercet/runtime";

export { checkProp, Fragment, jsx, jsx as jsxs, type Rule } from "@tercet/runtime";
export type { Projected } from "@tercet/runtime";

/** How TypeScript checks JSX. */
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
