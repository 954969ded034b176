/** JSX becomes calls of `jsx`, or in development of `jsxDEV`, with the signatures that other compilers use. */
import type { types as t } from "@babel/core";
import type { Markup } from "../analysis/module.ts";
import type { Writer } from "../output/writer.ts";
import { Lines } from "../source/lines.ts";
import {
  attributeName,
  attributesOf,
  childrenOf,
  interior,
  isKey,
  propertyKey,
  stringValue,
  textOf,
} from "../syntax/markup.ts";
import { type Node, spanOf } from "../syntax/tree.ts";
import type { Lowering } from "./context.ts";

export function lowerElements(lowering: Lowering): void {
  const { module, options, out } = lowering;
  if (module.elements.length === 0) return;
  const call = lowering.helper(options.development ? "jsxDEV" : "jsx");
  const hasFragments = module.elements.some(({ node }) => node.type === "JSXFragment");
  const fragment = hasFragments ? lowering.helper("Fragment") : "";
  const lines = options.development ? new Lines(module.source) : undefined;
  const fileName = JSON.stringify(options.filename);

  for (const { node } of module.elements) {
    out.rewrite(node, () => {
      out.add(`/* @__PURE__ */ ${call}(`, node);
      if (node.type === "JSXFragment") out.add(fragment);
      else writeTag(out, node.openingElement.name);
      out.add(", ");
      writeProps(out, node);
      const key = attributesOf(node).findLast(isKey) as t.JSXAttribute | undefined;
      if (key || lines) out.add(key ? ", " : ", void 0");
      if (key) writeValue(out, key.value);
      if (lines) {
        const { line, column } = lines.at(node.start);
        out.add(`, false, { fileName: ${fileName}, lineNumber: ${line + 1}, columnNumber: ${column + 1} }`);
      }
      out.add(")", { start: node.end - 1, end: node.end });
    });
  }
}

function writeTag(out: Writer, tag: t.JSXOpeningElement["name"]): void {
  const text = out.source.slice(tag.start!, tag.end!);
  const isVariable = tag.type === "JSXMemberExpression" || text === "this" || !/^[a-z]|[-:]/.test(text);
  if (isVariable) out.verbatim(spanOf(tag));
  else out.add(JSON.stringify(text), spanOf(tag));
}

function writeProps(out: Writer, element: Node<Markup>): void {
  let separator = " ";
  out.add("{");
  for (const attribute of attributesOf(element)) {
    if (attribute.type === "JSXAttribute" && isKey(attribute)) continue;
    out.add(separator);
    separator = ", ";
    if (attribute.type === "JSXSpreadAttribute") {
      out.copy(interior(attribute));
    } else {
      out.add(`${propertyKey(attributeName(attribute))}: `, attribute);
      writeValue(out, attribute.value);
    }
  }
  const children = childrenOf(element);
  if (children.length > 0) {
    const isList = children.length > 1 || children[0]!.type === "JSXSpreadChild";
    out.add(`${separator}children: ${isList ? "[" : ""}`);
    separator = ", ";
    children.forEach((child, index) => {
      if (index > 0) out.add(", ");
      writeValue(out, child);
    });
    if (isList) out.add("]");
  }
  out.add(separator === " " ? "}" : " }");
}

/** Writes an attribute's value or a child as an expression. */
export function writeValue(out: Writer, value: t.Node | null | undefined): void {
  if (!value) return out.add("true");
  if (value.type === "JSXText") return out.add(JSON.stringify(textOf(value)), spanOf(value));
  if (value.type === "StringLiteral") return out.add(JSON.stringify(stringValue(value)), spanOf(value));
  if (value.type !== "JSXExpressionContainer" && value.type !== "JSXSpreadChild") return out.copy(spanOf(value));
  const isSequence = value.type === "JSXExpressionContainer" && value.expression.type === "SequenceExpression";
  if (isSequence) out.add("(");
  out.copy(interior(value));
  if (isSequence) out.add(")");
}
