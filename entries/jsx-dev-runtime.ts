/** What compiled JSX imports in development builds. */
export { checkProp, checkReturn, declare, Fragment, jsxDEV } from "@tercet/runtime";
export type { JSX } from "./jsx-runtime.ts";
