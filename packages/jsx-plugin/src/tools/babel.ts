import { createRequire } from "node:module";
import type * as Babel from "@babel/core";
import { lower } from "../lowering/compile.ts";
import type { CompileOptions } from "../lowering/context.ts";
import type { Writer } from "../output/writer.ts";
import { CompileError } from "../source/compile-error.ts";
import { Lines, partitionPoint } from "../source/lines.ts";
import { isUix, parserPlugins } from "../syntax/parse.ts";
import { walk } from "../syntax/tree.ts";

/** The options of the Babel plugin. `development` is on unless Babel's environment is `production`. */
export type BabelOptions = Pick<CompileOptions, "development" | "target" | "hoist">;

/** The part of Babel's plugin API that is used, so that the declarations need none of Babel's own. */
interface BabelApi {
  assertVersion(major: number): void;
  env(name: string): boolean;
}

type ParserOptions = Babel.ParserOptions & { sourceFileName?: string };
type Parse = (code: string, options: ParserOptions) => Babel.types.File;

const FOREIGN_JSX = /(?:\/\*|\/\/|^\s*\*)[\s*]*@jsxImportSource\s+(?!tercet(?![^\s*]))/m;

function nameOfPlugin(plugin: NonNullable<ParserOptions["plugins"]>[number]): string {
  return typeof plugin === "string" ? plugin : plugin[0];
}

/** The Babel 7 plugin: compiles `component`, `hook` and JSX to plain calls, and strips the types of `.uix` files. */
export function babelPlugin(api: BabelApi, options: BabelOptions = {}): { name: string; visitor: object } {
  api.assertVersion(7);
  const development = options.development ?? !api.env("production");

  function parserOverride(source: string, given: ParserOptions, parse: Parse): Babel.types.File | undefined {
    const filename = given.sourceFileName ?? "unknown.uix";
    if (/\.(?!uix$|[cm]?[jt]sx?$)\w+$/i.test(filename)) return undefined;
    const theirs = (given.plugins ?? []).map(nameOfPlugin);
    const missing = parserPlugins(filename).filter((plugin) => {
      const name = nameOfPlugin(plugin);
      return !theirs.includes(name) && !(name === "decorators" && theirs.includes("decorators-legacy"));
    });
    const hasFlow = theirs.includes("flow");
    const plugins = (given.plugins ?? []).filter((plugin) => !isUix(filename) || nameOfPlugin(plugin) !== "flow");
    const parserOptions = { ...given, plugins: [...plugins, ...missing] };
    if (!isUix(filename) && FOREIGN_JSX.test(source)) return parse(source, parserOptions);

    let lowered: Writer;
    try {
      lowered = lower(source, { ...options, development, filename }).out;
    } catch (error) {
      // Other plugins may know syntax that we do not.
      if (error instanceof CompileError && !isUix(filename) && (hasFlow || !error.remedy)) return undefined;
      throw error;
    }
    const file = parse(lowered.text, parserOptions);
    restorePositions(file, lowered);
    return isUix(filename) || missing.includes("typescript") ? withoutTypes(file, source, filename) : file;
  }

  // Babel's parser takes no syntax plugins, so the work is done before it runs and nothing is left to visit.
  return Object.assign({ name: "tercet", visitor: {} }, { parserOverride });
}

/** Points each node at the source, from which Babel then makes its map and other plugins their code frames. */
function restorePositions(file: Babel.types.File, { source, pieces }: Writer): void {
  const lines = new Lines(source);
  const toSource = (offset: number, isEnd: boolean): number => {
    const piece = pieces[partitionPoint(pieces, ({ at }) => (isEnd ? at < offset : at <= offset)) - 1];
    if (!piece) return 0;
    if (piece.kind === "made") return isEnd ? piece.from.end : piece.from.start;
    return Math.min(piece.from.start + offset - piece.at, piece.from.end);
  };
  const position = (index: number): Babel.types.SourceLocation["start"] => {
    const { line, column } = lines.at(index);
    return { line: line + 1, column, index };
  };
  const restored = new Set<object>();
  walk(file, undefined, (node: Babel.types.Node) => {
    if (restored.has(node) || !node.loc) return;
    restored.add(node);
    node.start = toSource(node.start!, false);
    node.end = Math.max(node.start, toSource(node.end!, true));
    node.loc = { ...node.loc, start: position(node.start), end: position(node.end) };
  });
}

/** In a pass of its own, because a plugin that inherited this one would impose it on every file. */
function withoutTypes(file: Babel.types.File, source: string, filename: string): Babel.types.File {
  const require = createRequire(import.meta.url);
  const babel = require("@babel/core") as typeof Babel;
  const typescript = require("@babel/plugin-transform-typescript") as { default: Babel.PluginTarget };
  return babel.transformFromAstSync(file, source, {
    filename,
    plugins: [[typescript.default, { isTSX: true, allowDeclareFields: true }]],
    ast: true,
    code: false,
    cloneInputAst: false,
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
  })!.ast!;
}
