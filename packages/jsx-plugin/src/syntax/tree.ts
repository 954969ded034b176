import type { types as t } from "@babel/core";
import type { Span } from "../source/lines.ts";

/** A Babel node as the parser gives it, with its place in the source. */
export type Node<T extends t.Node = t.Node> = T & Span;

/** Babel's types let any node lack a position, but parsed ones all have one. */
export function placed<T extends t.Node>(node: T): Node<T> {
  return node as Node<T>;
}

export function spanOf(node: t.Node): Span {
  return { start: node.start!, end: node.end! };
}

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && typeof (value as t.Node).type === "string";
}

/** Visits parents before their children, on a stack of its own. `enter` returns what the node's children receive. */
export function walk<State>(root: t.Node, state: State, enter: (node: Node, state: State) => State): void {
  const nodes = [placed(root)];
  const states = [state];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const inner = enter(node, states.pop() as State);
    const first = nodes.length;
    for (const key in node) {
      const value = (node as unknown as Record<string, unknown>)[key];
      if (typeof value !== "object" || value === null || key === "loc" || key === "extra") continue;
      if (Array.isArray(value)) {
        for (const item of value) if (isNode(item)) nodes.push(item);
      } else if (isNode(value)) nodes.push(value);
    }
    for (let low = first, high = nodes.length - 1; low < high; low++, high--) {
      const swapped = nodes[low]!;
      nodes[low] = nodes[high]!;
      nodes[high] = swapped;
    }
    while (states.length < nodes.length) states.push(inner);
  }
}

export function isFunction(node: t.Node): node is t.Function {
  switch (node.type) {
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "ObjectMethod":
    case "ClassMethod":
    case "ClassPrivateMethod":
      return true;
    default:
      return false;
  }
}

type TypeWrapper = t.TSAsExpression | t.TSSatisfiesExpression | t.TSNonNullExpression;

export function isTypeWrapper(node: t.Node): node is TypeWrapper {
  return node.type === "TSAsExpression" || node.type === "TSSatisfiesExpression" || node.type === "TSNonNullExpression";
}

/** The expression under any `as`, `satisfies` and `!`. */
export function untyped(node: t.Node): Node {
  while (isTypeWrapper(node)) node = node.expression;
  return placed(node);
}

/** The name of a property that is not computed, or of a string literal that is. */
export function keyName(key: t.Node, computed = false): string | undefined {
  if (key.type === "StringLiteral") return key.value;
  return key.type === "Identifier" && !computed ? key.name : undefined;
}
