/** A hook becomes a function, and a component a function that destructures its props. Both hoist as functions do. */
import type { types as t } from "@babel/core";
import { type Declaration, type Prop, propName } from "../analysis/declarations.ts";
import type { Module } from "../analysis/module.ts";
import type { Writer } from "../output/writer.ts";
import { spanOf } from "../syntax/tree.ts";
import type { Lowering } from "./context.ts";

export function lowerHooks({ keywords }: Module, out: Writer): void {
  for (const { keyword, start } of keywords.values()) {
    const span = { start, end: start + keyword.length };
    if (keyword === "hook") out.rewrite(span, () => out.add("function", span));
  }
}

export function lowerComponent(lowering: Lowering, declaration: Declaration): void {
  const { out, module } = lowering;
  const { node, keywordSpan, props, name } = declaration;
  out.rewrite({ start: keywordSpan.start, end: node.body.start! }, () => {
    out.add("function ", keywordSpan);
    out.verbatim(node.id);
    const bound = props.filter((prop) => prop.local || props.at(-1)!.name === undefined);
    out.add(bound.length > 0 ? "({ " : "(");
    bound.forEach((prop, index) => {
      if (index > 0) out.add(", ");
      writeBinding(out, prop, `${module.prefix}unused${index}`);
    });
    out.add(bound.length > 0 ? " }) " : ") ");
  });
  if (props.some((prop) => prop.name && propName(module.source, prop.name) === "key")) {
    annotate(lowering, declaration, `${name}.takesKey = true; `);
  }
}

/**
 * Bundlers number and shorten the names of functions, which messages need. Set inside the body, the name does not keep
 * an unused component in the bundle, and is there by the time that the component can be in a stack or a warning.
 */
export function keepName({ module, out }: Lowering, { node, name }: Declaration): void {
  if (module.scopesInside.get(node)!.find(name)?.node !== node) return;
  const brace = { start: node.body.start!, end: node.body.start! + 1 };
  out.rewrite(brace, () => {
    out.copy(brace);
    out.add(` ${name}.displayName ??= ${JSON.stringify(name)};`, node.id);
  });
}

/** Runs `statement` as early as the component exists, which for a function is the top of its scope. */
export function annotate(lowering: Lowering, { node, name, statement }: Declaration, text: string): void {
  const { out, module } = lowering;
  if (module.scope.find(name)?.node === node) return void lowering.prologue.push(text);
  out.rewrite(statement, () => {
    out.copy(statement);
    out.add(` ${text}`);
  });
}

function writeBinding(out: Writer, { name, local, initial }: Prop, spare: string): void {
  if (!name) out.add("...");
  if (name && name !== local) {
    out.verbatim(name);
    out.add(": ");
  }
  if (local) out.verbatim(local);
  else out.add(spare);
  if (!initial) return;
  out.add(" = ");
  copyOperand(out, initial);
}

/** A node's span leaves out its parentheses, which only a comma expression needs. */
export function copyOperand(out: Writer, node: t.Node): void {
  if (node.type === "SequenceExpression") out.add("(");
  out.copy(spanOf(node));
  if (node.type === "SequenceExpression") out.add(")");
}
