import type { types as t } from "@babel/core";
import type { Span } from "../source/lines.ts";
import type { Candidate, Keyword } from "../syntax/mask.ts";
import { type Node, placed, spanOf } from "../syntax/tree.ts";

/** One parameter of a component. */
export interface Prop extends Span {
  /** The name as written, with any quotes. Undefined for rest props. */
  readonly name: Span | undefined;
  /** What the body knows it as. Undefined where a quoted or reserved name has no `as`. */
  readonly local: Span | undefined;
  readonly optional: boolean;
  readonly type: Node<t.TSType> | undefined;
  readonly initial: Node | undefined;
  /** The parameter under any default or `...`. */
  readonly target: t.Node;
}

/** A `component` or `hook` declaration. */
export interface Declaration {
  readonly keyword: Keyword;
  readonly keywordSpan: Span;
  readonly name: string;
  readonly node: Node<t.FunctionDeclaration> & { readonly id: Node<t.Identifier> };
  /** The declaration with its `export`. */
  readonly statement: Node;
  readonly props: readonly Prop[];
  /** The return type: for a component, what it promises to render. */
  readonly promise: Node<t.TSType> | undefined;
}

function typeIn(annotation: t.Node | null | undefined): Node<t.TSType> | undefined {
  return annotation?.type === "TSTypeAnnotation" ? placed(annotation.typeAnnotation) : undefined;
}

export function readDeclaration(node: t.FunctionDeclaration, parent: t.Node, candidate: Candidate): Declaration {
  const { keyword, start } = candidate;
  const renames = new Map(candidate.renames.map((rename) => [rename.hasLocal ? rename.end : rename.start, rename]));

  const readProp = (parameter: t.Node): Prop => {
    const rename = renames.get(parameter.start!);
    const isRest = parameter.type === "RestElement";
    const target = isRest ? parameter.argument : parameter.type === "AssignmentPattern" ? parameter.left : parameter;
    const initial = parameter.type === "AssignmentPattern" ? placed(parameter.right) : undefined;
    const local =
      target.type === "Identifier" ? { start: target.start!, end: target.start! + target.name.length } : spanOf(target);
    return {
      start: rename?.start ?? parameter.start!,
      end: parameter.end!,
      name: isRest ? undefined : (rename?.name ?? local),
      local: rename && !rename.hasLocal ? undefined : local,
      optional: initial !== undefined || (target as t.Identifier).optional === true,
      type: typeIn(((isRest ? parameter : target) as t.Identifier).typeAnnotation),
      initial,
      target,
    };
  };

  return {
    keyword,
    keywordSpan: { start, end: start + keyword.length },
    name: node.id!.name,
    node: node as Declaration["node"],
    statement: placed(parent.type.startsWith("Export") ? parent : node),
    props: keyword === "component" ? node.params.map(readProp) : [],
    promise: typeIn(node.returnType),
  };
}

/** A prop's name without quotes. */
export function propName(source: string, name: Span): string {
  return source.slice(name.start, name.end).replace(/^["']|["']$/g, "");
}
