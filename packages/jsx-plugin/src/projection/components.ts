/**
 * A component is projected as three things:
 *
 *     function Step(props: { label: string }): Step { throw props; }
 *     interface Step extends Element<Brand> {}
 *     void class implements Linked<typeof Step> { constructor(public label: string) { (): Anything => { body }; } };
 *
 * The first two are what other files and declarations see. The third holds the body: a parameter property is the one
 * thing in TypeScript that is both a variable and a member, so renaming a prop reaches its uses and its attributes.
 */
import type { types as t } from "@babel/core";
import { type Declaration, type Prop, propName } from "../analysis/declarations.ts";
import { copyOperand } from "../lowering/components.ts";
import { partitionPoint, type Span } from "../source/lines.ts";
import { spanOf, untyped } from "../syntax/tree.ts";
import { type Projecting, TYPES } from "./context.ts";

export function writeSignature(projecting: Projecting, declaration: Declaration): void {
  const { out, calls } = projecting;
  const { node, name, statement, promise, keywordSpan } = declaration;
  const exported = statement.type === "ExportNamedDeclaration" ? "export " : "";
  const generics = genericsOf(declaration);
  const mentioned = new Set(promise && projecting.text(promise).split(/[^\p{ID_Continue}$]+/u));
  const promiseIsGeneric = generics.some((generic) => mentioned.has(generic));
  const rendered = promise ? ` & ${TYPES}.Renders<${projecting.text(promise)}>` : "";

  out.add(exported, statement.type === "FunctionDeclaration" ? undefined : { ...statement, end: statement.start + 6 });
  out.add("function ", keywordSpan);
  out.verbatim(node.id);
  if (node.typeParameters) out.verbatim(spanOf(node.typeParameters), "echo");
  out.add("(props: ");
  writePropsType(projecting, declaration);
  // Two `private` members of one name would make an intersection of brands `never`, which fits everywhere.
  const brand = `${calls}${name}`;
  const kind =
    promise && !promiseIsGeneric
      ? `type ${name} = ${calls}0Element<${brand}>${rendered};`
      : `interface ${name} extends ${calls}0Element<${brand}> {}`;
  projecting.addMuted(`): ${name}${promiseIsGeneric ? rendered : ""} { throw props; `);
  out.add("}", { start: node.end - 1, end: node.end });
  const byDefault = statement.type === "ExportDefaultDeclaration" ? ` export default ${name};` : "";
  projecting.addMuted(` ${exported}${kind} declare class ${brand} { #brand: unknown; }${byDefault} `);
}

function genericsOf({ node: { typeParameters } }: Declaration): string[] {
  return typeParameters?.type === "TSTypeParameterDeclaration" ? typeParameters.params.map(({ name }) => name) : [];
}

function writePropsType(projecting: Projecting, { node, props }: Declaration): void {
  const { out } = projecting;
  const named = props.filter((prop) => prop.name && prop.target.type === "Identifier");
  const rest = props.find((prop) => !prop.name);
  if (named.length === 0 && !rest) return projecting.addMuted(`${TYPES}.NoProps`);
  if (named.length > 0) out.add("{");
  props.forEach((prop, index) => {
    if (!prop.name || prop.target.type !== "Identifier") return;
    out.add(` ${docsOf(projecting, props[index - 1]?.end ?? node.id.end, prop)}`);
    out.verbatim(prop.name, prop.name === prop.local ? "echo" : "copy");
    if (prop.optional) out.add("?");
    if (prop.type) {
      out.add(": ");
      out.verbatim(prop.type, prop.local ? "echo" : "copy");
    } else if (prop.initial) projecting.addMuted(`: ${inferredType(projecting, prop)}`);
    out.add(";");
  });
  if (named.length > 0) out.add(rest ? " } & " : " }");
  if (rest) writeRestType(projecting, props, rest, "echo");
}

function writeRestType(projecting: Projecting, props: readonly Prop[], rest: Prop, kind: "copy" | "echo"): void {
  const { out } = projecting;
  const names = props.flatMap(({ name }) => (name ? [JSON.stringify(propName(out.source, name))] : []));
  if (!rest.type) return out.add("Record<string, unknown>");
  if (names.length > 0) projecting.addMuted(`${TYPES}.Rest<`);
  out.verbatim(rest.type, kind);
  if (names.length > 0) out.add(`, ${names.join(" | ")}>`);
}

function docsOf(projecting: Projecting, from: number, prop: Prop): string {
  const { comments } = projecting.module;
  const comment = comments[partitionPoint(comments, ({ end }) => end! <= prop.start) - 1];
  return comment && comment.start! >= from && comment.value.startsWith("*") ? `\n/*${comment.value}*/\n` : "";
}

/** A signature cannot infer from an expression, so this covers the defaults whose type is plain to see. */
function inferredType(projecting: Projecting, prop: Prop): string {
  const initial = prop.initial!;
  if (initial.type === "TSAsExpression" && projecting.text(spanOf(initial.typeAnnotation)) !== "const") {
    return projecting.text(spanOf(initial.typeAnnotation));
  }
  const value: t.Node = untyped(
    initial.type === "UnaryExpression" && initial.operator === "-" ? initial.argument : initial,
  );
  const primitive = PRIMITIVES[value.type];
  if (primitive) return primitive;
  const name = projecting.text(prop.name!);
  const reason = `The type of the prop ${name} cannot be told from its default.`;
  projecting.problems.push({ ...prop.name!, reason, remedy: `Write it out, as in ${name}: Type = ….` });
  return "unknown";
}

const PRIMITIVES: Readonly<Record<string, string>> = {
  StringLiteral: "string",
  TemplateLiteral: "string",
  NumericLiteral: "number",
  BigIntLiteral: "bigint",
  BooleanLiteral: "boolean",
};

/** `body` is the body's text, braces included. */
export function writeBody(projecting: Projecting, declaration: Declaration, body: Span): void {
  const { out } = projecting;
  const { node, name, props, promise } = declaration;
  const generics = genericsOf(declaration);
  projecting.mute(() => {
    out.add("void class");
    if (node.typeParameters) out.verbatim(spanOf(node.typeParameters));
    const instance = generics.length > 0 ? `<${generics.join(", ")}>` : "";
    out.add(` implements ${projecting.calls}0Linked<typeof ${name}${instance}`);
    const rest = props.find((prop) => !prop.name);
    if (rest) out.add(", ");
    if (rest) writeRestType(projecting, props, rest, "echo");
    out.add("> { constructor(");
  });
  props.forEach((prop, index) => {
    if (!prop.local) return;
    out.add(docsOf(projecting, props[index - 1]?.end ?? node.id.end, prop));
    writeParameter(projecting, props, prop, prop.local);
    out.add(", ");
  });
  projecting.mute(() => {
    out.add(") { ");
    linkUses(projecting, declaration);
    out.add("void ((): ");
  });
  if (promise) out.verbatim(promise);
  else projecting.addMuted(`${TYPES}.Anything`);
  out.add(" => ");
  out.copy(body);
  projecting.addMuted("); } };");
}

/** A rename that starts at a parameter's use stays in its function. One that starts at the member goes everywhere. */
function linkUses({ module: { variables }, out }: Projecting, { node, props }: Declaration): void {
  const members = new Set<t.Node>(node.params.filter((_, index) => props[index]!.name === props[index]!.local));
  const indexAt = (offset: number): number => partitionPoint(variables, (variable) => variable.node.start < offset);
  for (const use of variables.slice(indexAt(node.body.start!), indexAt(node.end))) {
    const binding = use.scope.find(use.node.name);
    if (!binding || !members.has(binding.node)) continue;
    out.add("this.");
    out.verbatim({ start: use.node.start, end: use.node.start + use.node.name.length }, "echo");
    out.add("; ");
  }
}

function writeParameter(projecting: Projecting, props: readonly Prop[], prop: Prop, local: Span): void {
  const { out, calls } = projecting;
  const { name, type, initial } = prop;
  projecting.mute(() => {
    if (name && prop.target.type === "Identifier") out.add(name === local ? "public " : "");
    out.verbatim(prop.target.type === "Identifier" ? local : { ...local, end: local.start });
    if (prop.target.type !== "Identifier") out.add(`${calls}${prop.start}`);
    if (name && !type) return;
    // Written with `?`, it could not come before a required one.
    const mayBeMissing = prop.optional && !initial;
    out.add(mayBeMissing ? ": (" : ": ");
    if (name) out.verbatim(type!);
    else writeRestType(projecting, props, prop, "copy");
    if (mayBeMissing) out.add(") | undefined");
  });
  if (!initial) return;
  projecting.addMuted(type ? ` = ${calls}.initial<${projecting.text(type)}>(` : " = (");
  copyOperand(out, initial);
  out.add(")");
}
