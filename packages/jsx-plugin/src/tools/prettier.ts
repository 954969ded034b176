/** Prettier's own TypeScript parser and printer, with declarations disguised as functions for the one and not the other. */
import type { types as t } from "@babel/core";
import type { AstPath, Doc, Parser, ParserOptions, Plugin, Printer } from "prettier";
import { CompileError } from "../source/compile-error.ts";
import { type Candidate, type Keyword, Masked } from "../syntax/mask.ts";
import { parse } from "../syntax/parse.ts";
import { walk } from "../syntax/tree.ts";

type Tree = t.Node & { keyword?: Keyword; __contentEnd?: number };

const FORMAT = "uix-estree";

async function createParser(): Promise<Parser<Tree>> {
  const base = (await import("prettier/plugins/babel")).parsers["babel-ts"] as Parser<Tree>;

  async function parseUix(source: string, options: ParserOptions<Tree>): Promise<Tree> {
    const filename = options.filepath ?? "source.uix";
    const { keywords, problems } = parse(source, /\.uix$/i.test(filename) ? filename : "source.uix");
    if (problems[0]) throw new CompileError(filename, source, problems[0]);
    const masked = new Masked(source, [...keywords.values()]);
    const byStart = new Map(Array.from(keywords, ([node, candidate]) => [node.start, candidate]));
    const tree = await base.parse(masked.text, options);
    const moved = new Set<object>();
    const declarations: [Tree, Candidate][] = [];
    walk(tree, undefined, (node: Tree) => {
      if (moved.has(node)) return;
      moved.add(node);
      place(node, masked.toSource(node.range?.[0] ?? node.start!), masked.toSource(node.range?.[1] ?? node.end!));
      if (node.__contentEnd) node.__contentEnd = masked.toSource(node.__contentEnd);
      const candidate = /Function/.test(node.type) ? byStart.get(node.start) : undefined;
      if (candidate) declarations.push([node, candidate]);
    });
    for (const [node, candidate] of declarations) unmask(source, node as t.FunctionDeclaration, candidate);
    return tree;
  }
  return { ...base, astFormat: FORMAT, parse: parseUix };
}

function place(node: t.Node, start: number, end: number): void {
  Object.assign(node, { start, end, range: [start, end] });
}

/** The printer writes an identifier's name as it is, so a renamed prop becomes one long name. */
function unmask(source: string, node: t.FunctionDeclaration & Tree, { keyword, renames }: Candidate): void {
  node.keyword = keyword;
  const byStart = new Map(renames.map((rename) => [rename.hasLocal ? rename.end : rename.start, rename]));
  for (const parameter of node.params) {
    const rename = byStart.get(parameter.start!);
    const target = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
    if (!rename || target.type !== "Identifier") continue;
    const name = source.slice(rename.name.start, rename.name.end);
    target.name = rename.hasLocal ? `${name} as ${target.name}` : name;
    place(target, rename.start, target.end!);
    place(parameter, rename.start, parameter.end!);
  }
}

/** Replaces the first `function` in a printed declaration. Undefined if `doc` has none. */
function withKeyword(doc: Doc, keyword: Keyword): Doc | undefined {
  if (typeof doc === "string") return doc.startsWith("function") ? doc.replace("function", keyword) : undefined;
  if (!Array.isArray(doc)) {
    const contents = "contents" in doc ? withKeyword(doc.contents, keyword) : undefined;
    return contents && ({ ...doc, contents } as Doc);
  }
  for (const [index, part] of doc.entries()) {
    const changed = withKeyword(part, keyword);
    if (changed) return doc.with(index, changed);
  }
  return undefined;
}

async function createPrinter(): Promise<Printer<Tree>> {
  const base = (await import("prettier/plugins/estree")).printers.estree as Printer<Tree>;
  return {
    ...base,
    print(path: AstPath<Tree>, ...rest): Doc {
      const doc = base.print(path, ...rest);
      return path.node.keyword ? (withKeyword(doc, path.node.keyword) ?? doc) : doc;
    },
  };
}

/** The Prettier 3 plugin for `.uix` files. Prettier calls a parser or printer that is a function to load it. */
export const prettierPlugin: Required<Pick<Plugin, "languages" | "parsers" | "printers">> = {
  languages: [{ name: "Tercet", parsers: ["uix"], extensions: [".uix"], vscodeLanguageIds: ["uix"] }],
  parsers: { uix: createParser as unknown as Parser },
  printers: { [FORMAT]: createPrinter as unknown as Printer },
};
