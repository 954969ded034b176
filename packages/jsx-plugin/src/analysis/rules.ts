/** The rules of the language that a grammar cannot state. */
import type { types as t } from "@babel/core";
import type { Problem } from "../source/compile-error.ts";
import type { Span } from "../source/lines.ts";
import { spanOf, untyped } from "../syntax/tree.ts";
import { assetProblems } from "./assets.ts";
import { type Declaration, propName } from "./declarations.ts";
import type { ComponentLookup } from "./exports.ts";
import { asHookUser, hookCalledBy, isHookName, isTagName } from "./hooks.ts";
import type { Module, Site } from "./module.ts";

type Report = (at: Span, reason: string, remedy: string) => void;

/** Every broken rule, in source order. */
export function brokenRules(module: Module, isImportedComponent?: ComponentLookup): Problem[] {
  const problems = assetProblems(module);
  const report: Report = ({ start, end }, reason, remedy) => void problems.push({ start, end, reason, remedy });
  for (const site of module.keywordSites) checkDeclaration(module, site, report);
  const known = new Map<Site, string | undefined>();
  for (const call of module.calls) {
    const hook = hookCalledBy(call);
    // Another library's hooks follow its own rules.
    if (hook && !module.hasForeignJsx) checkHookCall(module, call, hook, known, report);
    const callee = untyped(call.node.callee);
    const called = callee.type === "Identifier" && call.scope.find(callee.name);
    if (!called) continue;
    const { name } = callee;
    const isComponent = called.from
      ? /^\p{Lu}/u.test(name) && isImportedComponent?.(called.from.module, called.from.name)
      : module.declarations.get(called.node)?.keyword === "component";
    if (isComponent) {
      report(callee, `${name} is a component, but is called as a function.`, `Write <${name} />.`);
    }
  }
  return problems.sort((a, b) => a.start - b.start);
}

function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

function checkDeclaration(module: Module, site: Site, report: Report): void {
  const { keyword, start } = module.keywords.get(site.node)!;
  const at = { start, end: start + keyword.length };
  const declaration = module.declarations.get(site.node);
  if (site.node.type === "TSDeclareFunction") {
    if (keyword === "component") report(at, "This component has no body.", "Add one in braces after its props.");
    return;
  }
  if (!declaration) {
    return report(at, `A ${keyword} is a declaration, not a value.`, "Declare it on its own, and use its name here.");
  }
  const { name, node } = declaration;
  if (node.async) {
    report(at, `${name} is async, which a ${keyword} cannot be.`, "Load data with useResource, or in an effect.");
  }
  if (site.parent!.scope.parent && site.parent!.node.type !== "TSModuleBlock" && !isInNamespace(site)) {
    const outer = site.owner && asHookUser(module, site.owner)?.name;
    const effect = keyword === "component" ? ", so each run would make a new one and lose its state" : "";
    const remedy = "Move it to the top level of the file, and pass it what it needs.";
    report(node.id, `The ${keyword} ${name} is declared inside ${outer ?? "a function or block"}${effect}.`, remedy);
  }
  if (keyword === "hook" && !isHookName(name)) {
    const better = `use${capitalised(name.replace(/^use/, "")) || "Thing"}`;
    report(node.id, `A hook's name must start with "use" and a capital letter, unlike ${name}.`, `Name it ${better}.`);
  }
  if (keyword === "component") checkComponent(module, declaration, report);
}

function isInNamespace({ parent }: Site): boolean {
  return parent!.node.type === "ExportNamedDeclaration";
}

function checkComponent({ source }: Module, { name, node, props }: Declaration, report: Report): void {
  if (!isTagName(name)) {
    report(
      node.id,
      `A component's name must start with a capital letter, unlike ${name}.`,
      `Name it ${capitalised(name)}.`,
    );
  }
  const seen = new Set<string>();
  for (const prop of props) {
    if (prop.target.type !== "Identifier") {
      const remedy = `List them by name, as in component ${name}(label: string, ...rest: ViewProps).`;
      report(prop, "A component's parameters are its props, so they cannot be destructured.", remedy);
    } else if (prop.name) {
      const text = propName(source, prop.name);
      if (seen.has(text)) report(prop.name, `${name} has two props named ${text}.`, "Remove or rename one.");
      seen.add(text);
    }
  }
}

function checkHookCall(
  module: Module,
  call: Module["calls"][number],
  hook: string,
  known: Map<Site, string | undefined>,
  report: Report,
): void {
  const at = spanOf(call.node.callee);
  const { owner } = call;
  if (!owner || !asHookUser(module, owner)) {
    let outer = owner?.owner;
    while (outer && !asHookUser(module, outer)) outer = outer.owner;
    if (outer) return report(at, `${hook} is called in a callback.`, orderRemedy(module, outer));
    const remedy = "Call it in a component, or declare this function as `hook useName()`.";
    return report(at, `${hook} is called outside a component or hook.`, remedy);
  }
  const returned = module.returns.get(owner.node)?.[0];
  const where = irregularPlace(call, known) ?? (returned && returned.end <= at.start ? "after an early return" : "");
  if (where) report(at, `${hook} is called ${where}.`, orderRemedy(module, owner));
}

function orderRemedy(module: Module, user: Site): string {
  const { name } = asHookUser(module, user)!;
  return `Hooks must run in the same order on every render. Move it to the top of ${name === "default" ? "the component" : name}.`;
}

/** Why `site` might not run exactly once each time its function does. `known` keeps long chains linear. */
function irregularPlace(site: Site, known: Map<Site, string | undefined>): string | undefined {
  const path: Site[] = [];
  let place: string | undefined;
  for (let at = site; at !== site.owner && !place; at = at.parent!) {
    if (known.has(at)) {
      place = known.get(at);
      break;
    }
    path.push(at);
    place = irregularStep(at.node, at.parent!.node);
  }
  for (const at of path) known.set(at, place);
  return place;
}

function irregularStep(node: t.Node, parent: t.Node): string | undefined {
  const conditionalIf = (condition: boolean): string | undefined => (condition ? "in a condition" : undefined);
  switch (parent.type) {
    case "IfStatement":
    case "ConditionalExpression":
      return conditionalIf(node !== parent.test);
    case "LogicalExpression":
    case "AssignmentPattern":
      return conditionalIf(node === parent.right);
    case "AssignmentExpression":
      return conditionalIf(node === parent.right && ["&&=", "||=", "??="].includes(parent.operator));
    case "SwitchStatement":
      return conditionalIf(node !== parent.discriminant);
    case "OptionalCallExpression":
      return conditionalIf(node !== parent.callee);
    case "OptionalMemberExpression":
      return conditionalIf(node !== parent.object);
    case "LabeledStatement":
      return conditionalIf(parent.body.type === "BlockStatement");
    case "TryStatement":
      return node === parent.finalizer ? undefined : "in a try or catch block";
    case "ForStatement":
      return node === parent.init ? undefined : "in a loop";
    case "ForInStatement":
    case "ForOfStatement":
      return node === parent.right ? undefined : "in a loop";
    case "WhileStatement":
    case "DoWhileStatement":
      return "in a loop";
    default:
      return undefined;
  }
}

/** For a tag that JSX takes as a string, such as `div`. */
export function htmlTagProblem(source: string, name: Span): Problem | undefined {
  const tag = source.slice(name.start, name.end);
  if (!/^(?!this$)[a-z][^.]*$|[-:]/.test(tag)) return undefined;
  const reason = `<${tag}> is not a component, and Tercet has no HTML elements.`;
  const remedy = "A component's name starts with a capital letter. For a box or text, use <View> or <Text>.";
  return { start: name.start, end: name.end, reason, remedy };
}
