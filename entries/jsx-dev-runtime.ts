/** What JSX imports when other compilers build it for development. */
export { Fragment, jsx as jsxDEV, type JSX } from "./jsx-runtime.ts";
