/**
 * `<Menu open><Item /></Menu>` is projected as `element(tag(Menu)({ open: true, children: childOf(Menu)(…) }))`, so it
 * has the type that its component returns. `childOf` goes on each element or value that can end up as a child, however
 * deep in conditions, arrays and `.map` callbacks, which puts an error at that child rather than around it.
 * Elements in props get the same, and `count` judges the number of children.
 */
import type { types as t } from "@babel/core";
import type { Markup } from "../analysis/module.ts";
import { htmlTagProblem } from "../analysis/rules.ts";
import { writeValue } from "../lowering/elements.ts";
import type { Span } from "../source/lines.ts";
import {
  attributeName,
  attributesOf,
  childrenOf,
  interior,
  isKey,
  propertyKey,
  textOf,
  visibleSpan,
} from "../syntax/markup.ts";
import { keyName, type Node, placed, spanOf } from "../syntax/tree.ts";
import type { Projecting } from "./context.ts";

/** Past this many fragments and providers, an error is reported at the outer ones. */
const MAX_ANCESTORS = 4;

const first = ({ start }: Span): Span => ({ start, end: start + 1 });
const last = ({ end }: Span): Span => ({ start: end - 1, end });

export function projectElements(projecting: Projecting): void {
  const { module, out, calls } = projecting;
  const ancestorsOf = new Map<t.Node, readonly string[]>();
  const check = (leaf: Node, ancestors: readonly string[]): void => {
    ancestorsOf.set(leaf, ancestors);
    out.rewrite(leaf, () => writeLeaf(projecting, leaf, ancestors));
  };
  for (const { node } of module.elements) {
    const tag = node.type === "JSXElement" ? tagOf(projecting, node) : undefined;
    const children = childrenOf(node);
    const hasPositions = children.length > 1 && !children.some(isSpread);
    children.forEach((child, index) => {
      const own = tag ? [hasPositions ? `${calls}.position(${tag}, ${index})` : tag] : [];
      const ancestors = [...own, ...(ancestorsOf.get(node) ?? [])].slice(0, MAX_ANCESTORS);
      for (const leaf of leavesOf(projecting, child)) check(leaf, ancestors);
    });
    for (const attribute of attributesOf(node)) {
      if (attribute.type !== "JSXAttribute" || !attribute.value || holdsFunction(attribute.value)) continue;
      const place = `${calls}.prop(${tag}, ${JSON.stringify(attributeName(attribute))})`;
      for (const leaf of leavesOf(projecting, attribute.value)) if (isMarkup(leaf)) check(leaf, [place]);
    }
    out.rewrite(node, () => writeElement(projecting, node));
  }
}

const isMarkup = ({ type }: t.Node): boolean => type === "JSXElement" || type === "JSXFragment";
const isSpread = ({ type }: t.Node): boolean => type === "JSXSpreadChild" || type === "JSXSpreadAttribute";

function holdsFunction(value: t.Node): boolean {
  return value.type === "JSXExpressionContainer" && value.expression.type.endsWith("FunctionExpression");
}

function writeLeaf(projecting: Projecting, leaf: Node, ancestors: readonly string[]): void {
  const { out, calls } = projecting;
  const span = leaf.type === "JSXText" ? visibleSpan(out.source, leaf) : spanOf(leaf);
  if (/\w$/.test(out.source.charAt(leaf.start - 1))) out.add(" ");
  for (const check of isMarkup(leaf) ? ["childOf"] : ["childOf", "textIn"]) {
    out.add(`${calls}.${check}(`, first(span));
    projecting.addMuted(ancestors.join(", "));
    out.add(")(");
  }
  if (leaf.type === "JSXText") out.add(JSON.stringify(textOf(leaf)), span);
  else out.copy(leaf);
  // A misfit takes the type that was wanted, which for optional children includes `undefined`.
  out.add(isMarkup(leaf) ? ")!" : "))", last(span));
}

/** With too many children or too few, it is the last that offends. */
function writeCount(projecting: Projecting, element: Node<t.JSXElement>): void {
  const { out, calls } = projecting;
  const children = childrenOf(element);
  const mayGiveChildren = attributesOf(element).some(
    (attribute) => attribute.type !== "JSXAttribute" || attributeName(attribute) === "children",
  );
  if (mayGiveChildren || children.some(isSpread)) return;
  const mayBeList = children.length === 1 && children[0]!.type === "JSXExpressionContainer";
  const count = mayBeList ? "1 as number" : String(children.length);
  const span = children.length > 0 ? visibleSpan(out.source, children.at(-1)!) : spanOf(element.openingElement.name);
  projecting.addMuted(`...${calls}.count(${tagOf(projecting, element)}, ${count})(`);
  out.add(count, span);
  out.add(")");
}

function tagOf(projecting: Projecting, element: t.JSXElement): string {
  const text = projecting.text(spanOf(element.openingElement.name));
  return /[-:]/.test(text) ? "undefined" : text;
}

/** The expressions whose values a child may take. */
function leavesOf({ module }: Projecting, child: t.Node): Node[] {
  const leaves: Node[] = [];
  const pending: (t.Node | null | undefined)[] = [child];
  const followResult = (callback: t.Node | undefined): boolean => {
    if (callback?.type !== "ArrowFunctionExpression" && callback?.type !== "FunctionExpression") return false;
    if (callback.body.type !== "BlockStatement") pending.push(callback.body);
    for (const { argument } of module.returns.get(callback) ?? []) pending.push(argument);
    return true;
  };
  while (pending.length > 0) {
    const node = pending.pop();
    if (!node || node.type === "ObjectExpression" || node.type === "NullLiteral" || followResult(node)) continue;
    if (node.type === "JSXExpressionContainer" || node.type === "JSXSpreadChild") pending.push(node.expression);
    else if (node.type === "ConditionalExpression") pending.push(node.consequent, node.alternate);
    else if (node.type === "SequenceExpression") pending.push(node.expressions.at(-1));
    else if (node.type === "SpreadElement") pending.push(node.argument);
    else if (node.type === "ArrayExpression") for (const element of node.elements) pending.push(element);
    else {
      if (node.type === "LogicalExpression") pending.push(node.right);
      if (isMapping(node)) followResult(node.arguments.at(-1));
      leaves.push(placed(node));
    }
  }
  return leaves;
}

function isMapping(node: t.Node): node is t.CallExpression {
  if (node.type !== "CallExpression" && node.type !== "OptionalCallExpression") return false;
  const { callee } = node;
  if (callee.type !== "MemberExpression" && callee.type !== "OptionalMemberExpression") return false;
  return ["map", "flatMap", "from"].includes(keyName(callee.property, callee.computed) ?? "");
}

function writeElement(projecting: Projecting, element: Node<Markup>): void {
  const { out, calls } = projecting;
  const opening = element.type === "JSXElement" ? element.openingElement : undefined;
  const name = spanOf(opening ? opening.name : (element as t.JSXFragment).openingFragment);
  const htmlTag = opening && htmlTagProblem(out.source, name);
  if (/\w/.test(out.source.charAt(element.start - 1))) out.add(" ");
  out.add(`${calls}.element(`, first(element));
  out.add(`${calls}.tag(`, name);
  if (element.type === "JSXFragment") {
    out.add(`${calls}.Fragment`, name);
  } else if (htmlTag) {
    projecting.problems.push(htmlTag);
    out.add(`${calls}.Unknown`, name);
  } else {
    out.verbatim(name);
    out.add(", ");
    const closing = element.closingElement?.name;
    if (closing) projecting.mute(() => out.verbatim(spanOf(closing)));
  }
  out.add(")", name);
  if (opening?.typeParameters) out.verbatim(spanOf(opening.typeParameters));
  out.add("(");
  out.add("{", name);

  let at = opening?.typeParameters?.end ?? name.end;
  for (const attribute of attributesOf(element)) {
    out.verbatim({ start: at, end: attribute.start });
    at = attribute.end;
    writeAttribute(projecting, attribute, tagOf(projecting, element as t.JSXElement));
    out.add(",");
  }
  if (opening) out.verbatim({ start: at, end: opening.end! - (opening.selfClosing ? 2 : 1) });
  writeChildren(projecting, element);
  if (element.type === "JSXElement") writeCount(projecting, element);
  out.add("}", name);
  out.add(")", name);
  out.add(")", last(element));
}

function writeAttribute(
  projecting: Projecting,
  attribute: Node<t.JSXAttribute | t.JSXSpreadAttribute>,
  tag: string,
): void {
  const { out, calls } = projecting;
  if (attribute.type === "JSXSpreadAttribute") return out.copy(interior(attribute));
  const { value } = attribute;
  const name = attributeName(attribute);
  // Spread, a key is no excess property, yet still reaches a component that declares one.
  if (isKey(attribute)) projecting.addMuted(`...${calls}.key(${tag}, `);
  else if (propertyKey(name) === name) out.verbatim(spanOf(attribute.name));
  else {
    out.add(`"`, first(attribute));
    out.verbatim(spanOf(attribute.name));
    out.add(`"`, last(spanOf(attribute.name)));
  }
  if (!isKey(attribute)) out.add(": ");
  const isPlainString = value?.type === "StringLiteral" && !/[\\&\r\n]/.test(projecting.text(spanOf(value)));
  if (isPlainString) out.verbatim(spanOf(value));
  else if (value?.type === "JSXExpressionContainer" && value.expression.type === "JSXEmptyExpression") {
    out.add("undefined", spanOf(value));
  } else if (value) writeValue(out, value);
  else out.add("true", attribute);
  if (isKey(attribute)) out.add(")");
}

/** Line breaks and comments stay, so that a comment directive still covers the line after it. */
function writeChildren({ out }: Projecting, element: Node<Markup>): void {
  const children = childrenOf(element);
  const isList = children.length > 1 || children[0]?.type === "JSXSpreadChild";
  let next = 0;
  for (const child of element.children.map(placed)) {
    const text = child.type === "JSXText" ? out.source.slice(child.start, child.end) : "";
    if (/^\s*\n/.test(text)) out.add("\n");
    if (child !== children[next]) {
      if (child.type === "JSXExpressionContainer") out.verbatim(interior(child));
      continue;
    }
    if (next++ === 0) out.add("children", visibleSpan(out.source, children.at(-1)!));
    if (next === 1) out.add(isList ? ": [" : ": ");
    if (child.type === "JSXText") out.copy(child);
    else writeValue(out, child);
    out.add(isList && next === children.length ? "]," : ",");
    if (text.trim() && text.slice(text.trimEnd().length).includes("\n")) out.add("\n");
  }
}

/** Only the checker knows whether an imported name is a component. */
export function projectImportedCalls({ module, out, calls }: Projecting): void {
  for (const { node, scope } of module.calls) {
    const { callee } = node;
    if (node.type !== "CallExpression" || callee.type !== "Identifier" || !/^\p{Lu}/u.test(callee.name)) continue;
    if (!scope.find(callee.name)?.from) continue;
    const span = spanOf(callee);
    out.rewrite(span, () => {
      out.add(`${calls}.callee(`, span);
      out.verbatim(span);
      out.add(")", span);
    });
  }
}
