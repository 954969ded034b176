/**
 * The `.uix` language. One parse and one analysis feed two writers: `compile` gives plain calls to run, and the
 * projection gives TypeScript something to check. Both edit the source's text and keep a map back to it.
 */
export { type ComponentLookup, exportsComponent } from "./analysis/exports.ts";
export { type Compiled, compile } from "./lowering/compile.ts";
export type { CompileOptions } from "./lowering/context.ts";
export type { SourceMap } from "./output/source-map.ts";
export { CompileError } from "./source/compile-error.ts";
export { decodeSource, encodeLike } from "./source/decode.ts";
export { type BabelOptions, babelPlugin } from "./tools/babel.ts";
export { FOR_CHECKING } from "./tools/content-mapper.ts";
export { prettierPlugin } from "./tools/prettier.ts";
