/** Tells which calls are hook calls, and which functions may make them. */
import type { types as t } from "@babel/core";
import { isFunction, isTypeWrapper, keyName, untyped } from "../syntax/tree.ts";
import type { Module, Site } from "./module.ts";

export function isHookName(name: string): boolean {
  return /^use[\p{Lu}\d]/u.test(name);
}

/** A name that JSX reads as a variable, unlike `div`. */
export function isTagName(name: string): boolean {
  return !/^[a-z]|-/.test(name);
}

/** The hook that a call calls: `useThing()`, a renamed import of one, or one on a namespace. */
export function hookCalledBy({ node, scope }: Module["calls"][number]): string | undefined {
  if (node.type === "NewExpression") return undefined;
  const callee = untyped(node.callee);
  if (callee.type === "Identifier") {
    if (isHookName(callee.name)) return callee.name;
    const imported = scope.find(callee.name)?.from?.name;
    return imported && isHookName(imported) ? imported : undefined;
  }
  if (callee.type !== "MemberExpression" || callee.object.type !== "Identifier") return undefined;
  const name = keyName(callee.property, callee.computed);
  const isNamespace = /^\p{Lu}/u.test(callee.object.name) || scope.find(callee.object.name)?.from?.name === "*";
  return name && isHookName(name) && isNamespace ? name : undefined;
}

/** A component or hook, written with a keyword or as plain TypeScript would. */
export interface HookUser {
  /** The variable that holds it, or `default` for a default export with none. */
  readonly name: string;
  readonly isTopLevel: boolean;
}

export function asHookUser(module: Module, site: Site): HookUser | undefined {
  const { node } = site;
  if (!isFunction(node)) return undefined;
  if (node.type === "ObjectMethod") return asNamed(keyName(node.key, node.computed), false);
  let holder = site.parent!;
  let declared = module.declarations.has(node);
  while (isTypeWrapper(holder.node) || holder.node.type === "CallExpression") {
    if (holder.node.type === "CallExpression") {
      if (declared || holder.scope.tercetName(holder.node.callee) !== "component") break;
      declared = true;
    }
    holder = holder.parent!;
  }
  const at = holder.node;
  const own = node.type === "FunctionDeclaration" || node.type === "FunctionExpression" ? node.id?.name : undefined;
  const variable = at.type === "VariableDeclarator" && node.type !== "FunctionDeclaration" ? nameOf(at.id) : undefined;
  const isDefault = at.type === "ExportDefaultDeclaration";
  const bound = node.type === "FunctionDeclaration" ? own : variable;
  const isTopLevel = !holder.scope.parent && (bound !== undefined || isDefault);
  if (declared || (isDefault && !bound)) return { name: bound ?? "default", isTopLevel };
  return asNamed(bound ?? own ?? (at.type === "ObjectProperty" ? keyName(at.key, at.computed) : undefined), isTopLevel);
}

function nameOf(pattern: t.Node): string | undefined {
  return pattern.type === "Identifier" ? pattern.name : undefined;
}

function asNamed(name: string | undefined, isTopLevel: boolean): HookUser | undefined {
  return name && (isHookName(name) || /^\p{Lu}/u.test(name)) ? { name, isTopLevel } : undefined;
}
