/** One pass over a module that gathers all that the rules, the compiler and the projection need. */
import type { types as t } from "@babel/core";
import { CompileError } from "../source/compile-error.ts";
import { MAX_NESTING } from "../source/limits.ts";
import { type Parsed, TOO_DEEP } from "../syntax/parse.ts";
import { isFunction, isTypeWrapper, keyName, type Node, walk } from "../syntax/tree.ts";
import { type Declaration, readDeclaration } from "./declarations.ts";
import { Scope } from "./scope.ts";

/** A node, and where it stands. */
export interface Site<T extends t.Node = t.Node> {
  readonly node: Node<T>;
  readonly parent: Site | undefined;
  /** The scope of the node's children. */
  readonly scope: Scope;
  /** The nearest function or class body around the node. */
  readonly owner: Site | undefined;
  readonly depth: number;
}

export type Markup = t.JSXElement | t.JSXFragment;

export interface Module extends Parsed {
  readonly filename: string;
  readonly scope: Scope;
  readonly declarations: ReadonlyMap<t.Node, Declaration>;
  /** What the top of each declaration's body sees. */
  readonly scopesInside: ReadonlyMap<t.Node, Scope>;
  /** Everything written with a keyword, well-formed or not. */
  readonly keywordSites: readonly Site[];
  readonly elements: readonly Site<Markup>[];
  readonly calls: readonly Site<t.CallExpression | t.OptionalCallExpression | t.NewExpression>[];
  /** Reads of a property named `target` or `select`. */
  readonly platformReads: readonly Site<t.MemberExpression>[];
  /** By function, in source order. */
  readonly returns: ReadonlyMap<t.Node, readonly Node<t.ReturnStatement>[]>;
  readonly aliases: ReadonlyMap<string, t.TSTypeAliasDeclaration>;
  /** The offsets of every identifier, by name. Property names count too. */
  readonly mentions: ReadonlyMap<string, readonly number[]>;
  /** The identifiers that stand for a variable, other than in shorthand properties. */
  readonly variables: readonly { readonly node: Node<t.Identifier>; readonly scope: Scope }[];
  /** Names that are assigned to somewhere, in any scope. */
  readonly assigned: ReadonlySet<string>;
  /** No name in the module starts with this, so generated names do. */
  readonly prefix: string;
  /** The module asks for another library's JSX. */
  readonly hasForeignJsx: boolean;
}

const NESTS = new Set([
  "JSXElement",
  "JSXFragment",
  "BlockStatement",
  "ArrowFunctionExpression",
  "ArrayExpression",
  "ObjectExpression",
]);
const OPENS_SCOPE = new Set([
  "BlockStatement",
  "CatchClause",
  "ClassExpression",
  "ForStatement",
  "ForInStatement",
  "ForOfStatement",
  "SwitchStatement",
]);

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

export function analyse(parsed: Parsed, filename: string): Module {
  const top = new Scope(undefined, true);
  const declarations = new Map<t.Node, Declaration>();
  const scopesInside = new Map<t.Node, Scope>();
  const keywordSites: Site[] = [];
  const elements: Site<Markup>[] = [];
  const calls: Module["calls"][number][] = [];
  const platformReads: Site<t.MemberExpression>[] = [];
  const returns = new Map<t.Node, Node<t.ReturnStatement>[]>();
  const aliases = new Map<string, t.TSTypeAliasDeclaration>();
  const mentions = new Map<string, number[]>();
  const variables: Module["variables"][number][] = [];
  const assigned = new Set<string>();

  walk<Site | undefined>(parsed.program, undefined, (node, parent) => {
    const outer = parent?.scope ?? top;
    if (node.type === "Identifier" || node.type === "JSXIdentifier") {
      append(mentions, node.name, node.start);
      if (node.type === "Identifier" && isVariable(node, parent!.node)) variables.push({ node, scope: outer });
      if (node.type === "JSXIdentifier" || !node.typeAnnotation) return parent;
    }
    const holdsVars = isFunction(node) || node.type === "StaticBlock" || node.type === "TSModuleBlock";
    const scope = holdsVars || OPENS_SCOPE.has(node.type) ? new Scope(outer, holdsVars) : outer;
    const owner = parent && (isFunction(parent.node) || parent.node.type === "ClassBody" ? parent : parent.owner);
    const isArgument = parent?.node.type === "CallExpression" && parent.node.callee !== node;
    const depth = (parent?.depth ?? 0) + (isArgument || NESTS.has(node.type) ? 1 : 0);
    if (depth > MAX_NESTING) throw new CompileError(filename, parsed.source, { ...node, ...TOO_DEEP });
    const site: Site = { node, parent, scope, owner, depth };
    declareNames(node, outer, scope);

    const candidate = parsed.keywords.get(node);
    if (candidate) keywordSites.push(site);
    if (candidate && node.type === "FunctionDeclaration") {
      declarations.set(node, readDeclaration(node, parent!.node, candidate));
    }
    if (node.type === "BlockStatement" && declarations.has(parent!.node)) scopesInside.set(parent!.node, scope);
    switch (node.type) {
      case "JSXElement":
      case "JSXFragment":
        elements.push(site as Site<Markup>);
        break;
      case "CallExpression":
      case "OptionalCallExpression":
      case "NewExpression":
        calls.push(site as Site<t.CallExpression>);
        break;
      case "MemberExpression": {
        const name = keyName(node.property, node.computed);
        if (name === "target" || name === "select") platformReads.push(site as Site<t.MemberExpression>);
        break;
      }
      case "ReturnStatement":
        if (owner) append(returns, owner.node, node);
        break;
      case "AssignmentExpression":
        if (node.left.type === "Identifier") assigned.add(node.left.name);
        break;
      case "TSTypeAliasDeclaration":
        if (outer === top) aliases.set(node.id.name, node);
        break;
      default:
    }
    return site;
  });

  const pragma = parsed.comments.map(({ value }) => /@jsxImportSource\s+([^\s*]+)/.exec(value)?.[1]).find(Boolean);
  const gathered = { declarations, keywordSites, elements, calls, platformReads, returns, aliases, mentions, assigned };
  const hasForeignJsx = pragma !== undefined && pragma !== "tercet";
  return {
    ...parsed,
    ...gathered,
    variables,
    scopesInside,
    filename,
    scope: top,
    prefix: freePrefix(parsed.source, mentions),
    hasForeignJsx,
  };
}

function isVariable(node: t.Identifier, parent: t.Node): boolean {
  if (parent.type === "ObjectProperty" && parent.shorthand) return false;
  if ("property" in parent && parent.property === node) return "computed" in parent && parent.computed;
  if ("key" in parent && parent.key === node) return "computed" in parent && parent.computed === true;
  return !("label" in parent) && (!parent.type.startsWith("TS") || isTypeWrapper(parent));
}

function freePrefix(source: string, mentions: ReadonlyMap<string, unknown>): string {
  // Type parameters are not identifiers in the tree, and escaped identifiers are not to be found in the text.
  const taken = new Set(`${source} ${[...mentions.keys()].join(" ")}`.match(/_\d*\$/g));
  let prefix = "_$";
  for (let count = 1; taken.has(prefix); count++) prefix = `_${count}$`;
  return prefix;
}

function declareNames(node: t.Node, outer: Scope, inner: Scope): void {
  switch (node.type) {
    case "ImportDeclaration":
      for (const specifier of node.specifiers) {
        const named = specifier.type === "ImportSpecifier" ? specifier : undefined;
        const name = named ? keyName(named.imported)! : specifier.type === "ImportDefaultSpecifier" ? "default" : "*";
        const typeOnly = node.importKind === "type" || named?.importKind === "type";
        outer.declare(specifier.local.name, "import", specifier, { module: node.source.value, name, typeOnly });
      }
      break;
    case "VariableDeclaration":
      for (const declarator of node.declarations) {
        const scope = node.kind === "var" ? outer.functionScope : outer;
        scope.declarePattern(declarator.id, node.kind === "const" ? "const" : "variable", declarator);
      }
      break;
    case "FunctionDeclaration":
      if (node.id) outer.declare(node.id.name, "function", node);
      break;
    case "FunctionExpression":
    case "ClassExpression":
      if (node.id) inner.declare(node.id.name, "variable", node);
      break;
    case "ClassDeclaration":
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
      if (node.id?.type === "Identifier") {
        const earlier = outer.find(node.id.name);
        const mergesWithFunction = earlier?.scope === outer && earlier.node.type.startsWith("Function");
        if (!mergesWithFunction) outer.declare(node.id.name, "variable", node);
      }
      break;
    case "CatchClause":
      if (node.param) inner.declarePattern(node.param, "variable", node);
      break;
    default:
  }
  if (isFunction(node)) for (const parameter of node.params) inner.declarePattern(parameter, "variable", parameter);
}
