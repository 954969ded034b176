/** With the target known, other targets' branches are cut out, along with the imports that only they used. */
import type { types as t } from "@babel/core";
import type { Site } from "../analysis/module.ts";
import { partitionPoint, type Span } from "../source/lines.ts";
import { keyName, placed, spanOf, untyped } from "../syntax/tree.ts";
import type { Lowering, Target } from "./context.ts";
import { startsStatement } from "./hoisting.ts";

/** Returns a test for whether an offset was cut out. */
export function resolveTarget(lowering: Lowering, target: Target): (at: number) => boolean {
  const { module, out } = lowering;
  const dropped: Span[] = [];

  /** Replaces the node at `site` with one of its parts, or with `fallback`. */
  const keep = ({ node, parent }: Site, kept: t.Node | null | undefined, fallback: string): void => {
    if (kept) dropped.push({ start: node.start, end: kept.start! }, { start: kept.end!, end: node.end });
    else dropped.push(node);
    const [open, close] = node.type === "IfStatement" ? "{}" : "()";
    out.rewrite(node, () => {
      out.add(`${startsStatement(node, parent) ? ";" : ""}${open}`, node);
      if (kept) out.copy(spanOf(kept));
      else out.add(fallback);
      out.add(close!);
    });
  };

  /** Follows a condition whose value is known outwards, as far as that decides anything. */
  const fold = (site: Site, value: boolean): void => {
    const parent = site.parent!;
    const { node } = parent;
    if (node.type === "UnaryExpression" && node.operator === "!") return fold(parent, !value);
    if (node.type === "LogicalExpression" && node.operator !== "??" && node.left === site.node) {
      if (value === (node.operator === "&&")) return void known.set(node.right, parent);
      keep(parent, undefined, String(value));
      return fold(parent, value);
    }
    if (known.has(site.node)) return fold(known.get(site.node)!, value);
    if ((node.type !== "IfStatement" && node.type !== "ConditionalExpression") || node.test !== site.node) return;
    const [taken, other] = value ? [node.consequent, node.alternate] : [node.alternate, node.consequent];
    // A `var` reaches beyond its branch.
    if (node.type === "IfStatement" && other && /\bvar\s/.test(module.source.slice(other.start!, other.end!))) return;
    keep(parent, taken, "");
  };
  /** Right operands that alone decide their `&&` or `||`. */
  const known = new Map<t.Node, Site>();

  for (const site of module.platformReads) {
    const { node, scope } = site;
    const parent = site.parent!;
    if (scope.tercetName(node.object) !== "platform") continue;
    if (keyName(node.property, node.computed) === "select") {
      const isCall = parent.node.type === "CallExpression" && parent.node.callee === node;
      const choices = isCall ? choicesIn(parent.node as t.CallExpression) : undefined;
      if (choices) keep(parent, choices.get(target) ?? choices.get("default"), "void 0");
      continue;
    }
    if (isWritten(node, parent.node)) continue;
    out.rewrite(node, () => out.add(JSON.stringify(target), node));
    if (parent.node.type === "BinaryExpression" && /^[=!]==?$/.test(parent.node.operator)) {
      const other = parent.node.left === node ? parent.node.right : parent.node.left;
      const wantsEqual = parent.node.operator.startsWith("=");
      if (other.type === "StringLiteral") fold(parent, (other.value === target) === wantsEqual);
    } else if (parent.node.type === "SwitchStatement") {
      for (const body of unreachableCases(parent.node, target, module.source)) {
        dropped.push(body);
        out.rewrite(body, () => out.add(""));
      }
    }
  }
  const isDropped = coveredBy(dropped);
  if (dropped.length > 0) dropUnusedImports(lowering, isDropped);
  return isDropped;
}

function isWritten(node: t.Node, parent: t.Node): boolean {
  return parent.type === "UpdateExpression" || (parent.type === "AssignmentExpression" && parent.left === node);
}

/** Undefined unless the argument is an object literal whose every branch is in plain sight. */
function choicesIn(call: t.CallExpression): Map<string, t.Node> | undefined {
  const argument = call.arguments.length === 1 ? untyped(call.arguments[0]!) : undefined;
  if (argument?.type !== "ObjectExpression") return undefined;
  const choices = new Map<string, t.Node>();
  for (const property of argument.properties) {
    const name = property.type === "ObjectProperty" ? keyName(property.key, property.computed) : undefined;
    if (property.type !== "ObjectProperty" || name === undefined) return undefined;
    choices.set(name, property.value);
  }
  return choices;
}

function unreachableCases({ cases }: t.SwitchStatement, target: Target, source: string): Span[] {
  if (cases.some(({ test }) => test && test.type !== "StringLiteral")) return [];
  const entry = cases.find(({ test }) => test && keyName(test) === target) ?? cases.find(({ test }) => !test);
  let reached = false;
  return cases.flatMap((clause) => {
    const { consequent } = clause;
    const runs = reached || clause === entry;
    const last = consequent.at(-1);
    const ending = last?.type === "BlockStatement" ? last.body.at(-1) : last;
    reached = runs && !/^(Break|Return|Throw|Continue)Statement$/.test(ending?.type ?? "");
    if (runs || !last) return [];
    const body = { start: consequent[0]!.start!, end: last.end! };
    const declares = consequent.some(({ type }) => type.endsWith("Declaration"));
    return declares || /\bvar\s/.test(source.slice(body.start, body.end)) ? [] : [body];
  });
}

function coveredBy(spans: Span[]): (at: number) => boolean {
  const merged: { start: number; end: number }[] = [];
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return (at) => (merged[partitionPoint(merged, ({ end }) => end <= at)]?.start ?? Infinity) <= at;
}

/** A bundler would keep such a module for its side effects, and one for another target may not even load. */
function dropUnusedImports({ module, out }: Lowering, isDropped: (at: number) => boolean): void {
  for (const statement of module.program.body.map(placed)) {
    if (statement.type !== "ImportDeclaration" || statement.source.value === "tercet") continue;
    const uses = statement.specifiers
      .filter(({ local }) => !module.scope.find(local.name)?.from?.typeOnly)
      .flatMap(({ local }) => module.mentions.get(local.name)!)
      .filter((at) => at < statement.start || at >= statement.end);
    if (uses.length > 0 && uses.every(isDropped)) out.rewrite(statement, () => out.add(";"));
  }
}
