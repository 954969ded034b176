/**
 * The line-break and bidi tables take milliseconds to unpack, and most apps never need them. `require` defers that
 * without a promise: a bundler turns it into a lazy initialiser, and Node 20.19 can require an ES module.
 */
import type { Bidi } from "bidi-js";
import type { LineBreaker } from "linebreak";

type LineBreakModule = { readonly LineBreaker: typeof LineBreaker };
type BidiModule = (() => Bidi) & { readonly default?: () => Bidi };

let lineBreak: LineBreakModule | undefined;
let bidi: Bidi | undefined;

function unbundled(name: string): unknown {
  return process.getBuiltinModule("node:module").createRequire(import.meta.url)(name);
}

export function lineBreakerFor(text: string): LineBreaker {
  lineBreak ??= (typeof require === "function" ? require("linebreak") : unbundled("linebreak")) as LineBreakModule;
  return new lineBreak.LineBreaker(text);
}

/** Each code unit's embedding level: odd ones run right to left. */
export function embeddingLevels(text: string, rtl: boolean): Uint8Array {
  if (!bidi) {
    const module = (typeof require === "function" ? require("bidi-js") : unbundled("bidi-js")) as BidiModule;
    bidi = (module.default ?? module)();
  }
  return bidi.getEmbeddingLevels(text, rtl ? "rtl" : "ltr").levels;
}
