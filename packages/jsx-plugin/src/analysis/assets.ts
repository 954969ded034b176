import type { types as t } from "@babel/core";
import type { Problem } from "../source/compile-error.ts";
import { type Node, spanOf, untyped } from "../syntax/tree.ts";
import type { Module } from "./module.ts";

/** A call of `asset`. */
export interface AssetCall {
  readonly call: Node;
  /** What to import in its place, in the form that the asset plugin reads. Undefined unless the arguments are literal. */
  readonly specifier: string | undefined;
}

function literalText(argument: t.Node): string | undefined {
  const node = untyped(argument);
  if (node.type === "TemplateLiteral" && node.expressions.length === 0) return node.quasis[0]!.value.cooked;
  return node.type === "StringLiteral" ? node.value : undefined;
}

export function findAssets({ calls }: Module): AssetCall[] {
  return calls
    .filter(({ node, scope }) => scope.tercetName(node.callee) === "asset")
    .map(({ node }) => {
      const texts = node.arguments.map(literalText);
      const [file, kind] = texts;
      const isLiteral = file !== undefined && !texts.includes(undefined);
      return { call: node, specifier: isLiteral ? `${file}?asset${kind ? `=${kind}` : ""}` : undefined };
    });
}

export function assetProblems(module: Module): Problem[] {
  const reason = "asset() needs a string literal, because files are embedded at build time.";
  const remedy = "Write one call for each file, and choose among the results.";
  return findAssets(module).flatMap(({ call, specifier }) => (specifier ? [] : [{ ...spanOf(call), reason, remedy }]));
}
