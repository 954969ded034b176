import { createRequire } from "node:module";
import { Script } from "node:vm";
import type { types as t } from "@babel/core";
import type * as BabelParser from "@babel/parser";
import { CompileError, type Problem } from "../source/compile-error.ts";
import { MAX_NESTING, MAX_SOURCE_LENGTH } from "../source/limits.ts";
import { type Candidate, findCandidates, Masked } from "./mask.ts";
import { type Node, placed, walk } from "./tree.ts";

export interface Parsed {
  readonly source: string;
  readonly program: Node<t.Program>;
  readonly comments: readonly t.Comment[];
  /** The functions that were written with one of our keywords. */
  readonly keywords: ReadonlyMap<t.Node, Candidate>;
  /** What the parser found wrong but could read past. */
  readonly problems: readonly Problem[];
}

export const TOO_DEEP = {
  reason: `This code is nested more than ${MAX_NESTING} levels deep, or is one expression of thousands of parts.`,
  remedy: "Move some of it into components or variables.",
};

/** Files of other kinds are TypeScript or JavaScript, with no declarations of ours. */
export function isUix(filename: string): boolean {
  return !/\.[cm]?[jt]sx?$/i.test(filename);
}

export function parserPlugins(filename: string): BabelParser.ParserPlugin[] {
  const syntax: BabelParser.ParserPlugin[] = ["decorators", "decoratorAutoAccessors", "deferredImportEvaluation"];
  if (!/\.[cm]?jsx?$/i.test(filename)) syntax.push("typescript");
  if (!/\.[cm]?ts$/i.test(filename)) syntax.push("jsx");
  return syntax;
}

/** The tree of `source`, with offsets into it. Throws a `CompileError` where the parser cannot go on. */
export function parse(source: string, filename: string): Parsed {
  if (source.length > MAX_SOURCE_LENGTH) {
    const reason = `This file has ${source.length} characters, and the limit is ${MAX_SOURCE_LENGTH}.`;
    const remedy = "Split it, or import its data from a file of another kind.";
    throw new CompileError(filename, source.slice(0, 200), { start: 0, end: 1, reason, remedy });
  }
  const candidates = isUix(filename) ? findCandidates(source) : [];
  const parsed = parseMasked(source, filename, candidates);
  if (parsed.keywords.size === candidates.length) return parsed;
  // The rest were in strings, comments or text, whose values the disguise has changed.
  return parseMasked(source, filename, [...parsed.keywords.values()]);
}

function parseMasked(source: string, filename: string, candidates: readonly Candidate[]): Parsed {
  const masked = new Masked(source, candidates);
  let file: ReturnType<typeof BabelParser.parse>;
  try {
    file = runParser(masked.text, filename);
  } catch (error) {
    throw new CompileError(filename, source, asProblem(error, masked));
  }
  const byStart = new Map(candidates.map((candidate) => [candidate.start, candidate]));
  const keywords = new Map<t.Node, Candidate>();
  const moved = new Set<t.Node>();
  if (candidates.length > 0) {
    walk(file, undefined, (node: t.Node) => {
      // The parser shares the one node of a shorthand in a few places.
      if (masked.hasMoved && !(node.type === "Identifier" && moved.has(node))) {
        if (node.type === "Identifier") moved.add(node);
        node.start = masked.toSource(node.start!);
        node.end = masked.toSource(node.end!);
      }
      if (node.type !== "FunctionDeclaration" && node.type !== "FunctionExpression") {
        if (node.type !== "TSDeclareFunction") return;
      }
      const modifiers = /^(?:(?:declare|async)\s+)*/.exec(source.slice(node.start!, node.id?.start ?? 0))![0];
      const candidate = byStart.get(node.start! + modifiers.length);
      if (candidate) keywords.set(node, candidate);
    });
  }
  const problems = (file.errors ?? []).filter(isFatal).map((error) => asProblem(error, masked));
  return { source, program: placed(file.program), comments: file.comments ?? [], keywords, problems };
}

/** TypeScript allows these, or judges them better: it knows which names are types. */
const TOLERATED = new Set(["ModuleExportUndefined", "UnsupportedParameterDecorator"]);

function isFatal(error: { reasonCode: string }): boolean {
  return !TOLERATED.has(error.reasonCode);
}

let parser: typeof BabelParser | undefined;
let watchdog: Script | undefined;

/**
 * The parser tries both readings of ambiguous syntax, so a few dozen nested ambiguities would take years. The time
 * allowed is hundreds of times what any other source needs.
 */
function runParser(text: string, filename: string): ReturnType<typeof BabelParser.parse> {
  // `require` spares Node from scanning half a megabyte for export names, and commands that never compile from loading it.
  const { parse: babelParse } = (parser ??= createRequire(import.meta.url)("@babel/parser") as typeof BabelParser);
  const options: BabelParser.ParserOptions = {
    sourceType: "module",
    plugins: parserPlugins(filename),
    attachComment: false,
    errorRecovery: true,
    createImportExpressions: true,
  };
  const slot = Symbol.for("tercet.parse");
  watchdog ??= new Script(`globalThis[Symbol.for("tercet.parse")]()`);
  Reflect.set(globalThis, slot, () => babelParse(text, options));
  try {
    return watchdog.runInThisContext({ timeout: 5000 + Math.ceil(text.length / 20), displayErrors: false });
  } finally {
    Reflect.deleteProperty(globalThis, slot);
  }
}

function asProblem(error: unknown, masked: Masked): Problem {
  const { message, pos, code } = error as { message: string; pos?: number; code?: string };
  if (code === "ERR_SCRIPT_EXECUTION_TIMEOUT") {
    const reason = "This file has too many ambiguous arrow functions or type arguments inside each other to parse.";
    return { start: 0, end: 1, reason, remedy: "Move the inner ones into variables." };
  }
  if (error instanceof RangeError) {
    const start = masked.toSource(deepestPoint(masked.text));
    return { start, end: start + 1, ...TOO_DEEP };
  }
  const start = masked.toSource(pos ?? 0);
  return { start, end: start + 1, reason: message.replace(/\.? \(\d+:\d+\)$/, ".").replace(/\?\.$/, "?") };
}

/** A parser that ran out of stack does not say where. Counting brackets and tags comes close. */
function deepestPoint(text: string): number {
  let depth = 0;
  for (const bracket of text.matchAll(/(\/>|<\/|[)\]}])|[([{]|<[A-Z>]/g)) {
    depth += bracket[1] ? -1 : 1;
    if (depth > MAX_NESTING) return bracket.index;
  }
  return 0;
}
