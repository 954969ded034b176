/**
 * An element or style that is the same on every render is made once, on first use, so that the reconciler can skip it
 * by identity. Making it at the top of the module instead would break on circular imports and later declarations.
 */
import type { types as t } from "@babel/core";
import type { Markup, Module, Site } from "../analysis/module.ts";
import type { Scope } from "../analysis/scope.ts";
import { attributeName, attributesOf } from "../syntax/markup.ts";
import { spanOf, untyped } from "../syntax/tree.ts";
import type { Lowering } from "./context.ts";

export function hoistStatics(lowering: Lowering): void {
  const { module, out } = lowering;
  const fixed = new Set<t.Node>();
  for (const site of module.elements.toReversed()) if (isStaticElement(module, site, fixed)) fixed.add(site.node);

  const hoist = (node: t.Node): void => {
    const name = lowering.variable();
    out.rewrite(spanOf(node), () => {
      out.add(`(${name} ??= `, spanOf(node));
      out.copy(spanOf(node));
      out.add(")");
    });
  };
  for (const { node, parent, owner, scope } of module.elements) {
    if (!owner) continue;
    if (fixed.has(node)) {
      // A statement that starts with a parenthesis would continue the one before it.
      if (!fixed.has(parent!.node) && !startsStatement(node, parent)) hoist(node);
      continue;
    }
    for (const attribute of attributesOf(node)) {
      const style = styleIn(attribute);
      const parts = style?.type === "ArrayExpression" && !isStaticStyle(style, scope) ? style.elements : [style];
      for (const part of parts) {
        const isLiteral = part?.type === "ObjectExpression" || part?.type === "ArrayExpression";
        if (isLiteral && isStaticStyle(part, scope)) hoist(part);
      }
    }
  }
}

export function startsStatement(node: t.Node, parent: Site | undefined): boolean {
  for (let at = parent; at && at.node.start === node.start; at = at.parent) {
    if (at.node.type !== "ExpressionStatement") continue;
    return ["Program", "BlockStatement", "SwitchCase", "StaticBlock", "TSModuleBlock"].includes(at.parent!.node.type);
  }
  return false;
}

function styleIn(attribute: t.JSXAttribute | t.JSXSpreadAttribute): t.Node | undefined {
  if (attribute.type !== "JSXAttribute" || attributeName(attribute) !== "style") return undefined;
  return attribute.value?.type === "JSXExpressionContainer" ? untyped(attribute.value.expression) : undefined;
}

function isStaticElement(module: Module, { node, scope }: Site<Markup>, fixed: ReadonlySet<t.Node>): boolean {
  const isStatic = (part: t.Node): boolean => {
    const value = part.type === "JSXExpressionContainer" ? untyped(part.expression) : part;
    if (value.type === "JSXText" || value.type === "JSXEmptyExpression") return true;
    return fixed.has(value) || isConstant(value, scope);
  };
  if (node.type === "JSXElement" && !isFixedTag(module, node.openingElement.name, scope)) return false;
  const propsAreStatic = attributesOf(node).every((attribute) => {
    if (attribute.type === "JSXSpreadAttribute") return false;
    const style = styleIn(attribute);
    return style ? isStaticStyle(style, scope) : !attribute.value || isStatic(attribute.value);
  });
  return propsAreStatic && node.children.every(isStatic);
}

function isFixedTag(module: Module, tag: t.JSXOpeningElement["name"], scope: Scope): boolean {
  if (tag.type === "JSXMemberExpression") {
    return tag.object.type === "JSXIdentifier" && scope.find(tag.object.name)?.from?.name === "*";
  }
  const binding = tag.type === "JSXIdentifier" && !module.assigned.has(tag.name) ? scope.find(tag.name) : undefined;
  return binding !== undefined && !binding.scope.parent && binding.kind !== "variable";
}

/** A literal, or a module-level `const` that was set to one. An object may change inside, so it does not count. */
function isConstant(node: t.Node, scope: Scope): boolean {
  if (node.type !== "Identifier") return isLiteral(node);
  const binding = scope.find(node.name);
  if (!binding) return node.name === "undefined";
  if (binding.kind !== "const" || binding.scope.parent || binding.node.type !== "VariableDeclarator") return false;
  return binding.node.id.type === "Identifier" && !!binding.node.init && isLiteral(untyped(binding.node.init));
}

function isLiteral(node: t.Node): boolean {
  if (node.type === "UnaryExpression") return node.operator === "-" && node.argument.type === "NumericLiteral";
  if (node.type === "TemplateLiteral") return node.expressions.length === 0;
  return /^(String|Numeric|Boolean|Null|BigInt)Literal$/.test(node.type);
}

function isStaticStyle(style: t.Node, scope: Scope): boolean {
  const node = untyped(style);
  if (node.type === "ArrayExpression") return node.elements.every((part) => part && isStaticStyle(part, scope));
  if (node.type !== "ObjectExpression") return isConstant(node, scope);
  return node.properties.every(
    (property) => property.type === "ObjectProperty" && !property.computed && isStaticStyle(property.value, scope),
  );
}
