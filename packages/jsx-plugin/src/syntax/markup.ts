/** What JSX means, for both the compiler and the projection. */
import type { types as t } from "@babel/core";
import type { Span } from "../source/lines.ts";
import { type Node, placed, spanOf } from "./tree.ts";

/** A child that counts: text, an element, or an expression in braces. */
export type Child = Node<t.JSXElement["children"][number]>;

/** Lines are trimmed and joined with a space. Entities such as `&#32;` and `&nbsp;` are never trimmed. */
export function textOf(node: t.JSXText): string {
  const raw = node.extra?.raw as string;
  const lines = node.value.split(/\r\n?|\n/);
  const rawLines = raw.split(/\r\n?|\n/);
  if (rawLines.length === 1) return node.value;
  // An entity for a line break makes more lines than were written, and leaves only the value to go by.
  const written = rawLines.length === lines.length ? rawLines : lines;
  const trimmed = lines.map((line, index) => {
    const text = written[index]!;
    let start = 0;
    let end = text.length;
    const isBlank = (at: number): boolean => text[at] === " " || text[at] === "\t";
    if (index > 0) while (isBlank(start)) start++;
    if (index < lines.length - 1) while (end > start && isBlank(end - 1)) end--;
    return line.slice(start, line.length - (text.length - end));
  });
  return trimmed.filter(Boolean).join(" ");
}

export function childrenOf(element: t.JSXElement | t.JSXFragment): Child[] {
  return element.children.map(placed).filter((child) => {
    if (child.type === "JSXText") return textOf(child) !== "";
    return child.type !== "JSXExpressionContainer" || child.expression.type !== "JSXEmptyExpression";
  });
}

export function attributesOf(element: t.JSXElement | t.JSXFragment): Node<t.JSXAttribute | t.JSXSpreadAttribute>[] {
  return element.type === "JSXElement" ? element.openingElement.attributes.map(placed) : [];
}

export function attributeName({ name }: t.JSXAttribute): string {
  return name.type === "JSXIdentifier" ? name.name : `${name.namespace.name}:${name.name.name}`;
}

export function isKey(attribute: t.Node): boolean {
  return attribute.type === "JSXAttribute" && attributeName(attribute) === "key";
}

/** The same on Windows as elsewhere. */
export function stringValue(literal: t.StringLiteral): string {
  return literal.value.replaceAll("\r\n", "\n");
}

function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

/** Written plainly in an object literal, `__proto__` would set the prototype. */
export function propertyKey(name: string): string {
  if (name === "__proto__") return `["__proto__"]`;
  return isIdentifier(name) ? name : JSON.stringify(name);
}

/** Between the braces, comments included. */
export function interior(braced: t.Node): Span {
  return { start: braced.start! + 1, end: braced.end! - 1 };
}

/** Text without the white space around it. */
export function visibleSpan(source: string, node: t.Node): Span {
  const text = source.slice(node.start!, node.end!);
  const start = node.end! - text.trimStart().length;
  return start < node.end! ? { start, end: start + text.trim().length } : spanOf(node);
}
