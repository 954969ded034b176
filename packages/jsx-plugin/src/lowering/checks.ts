/** Development builds turn the types that constrain elements into rules, which `checkProp` and `checkReturn` apply. */
import type { types as t } from "@babel/core";
import { type Declaration, propName } from "../analysis/declarations.ts";
import type { Binding } from "../analysis/scope.ts";
import { spanOf } from "../syntax/tree.ts";
import { annotate } from "./components.ts";
import type { Lowering } from "./context.ts";

/** Aliases can mention each other many times over, or in a circle. Past this many parts a type goes unchecked. */
const MAX_PARTS = 100;

export function addChecks(lowering: Lowering, declaration: Declaration): void {
  const { module, out } = lowering;
  const { name, node, props, promise } = declaration;
  // The body may have a prop or variable with the name of a component, so rules are written outside it.
  const hold = (rule: string): string => {
    const variable = lowering.variable();
    annotate(lowering, declaration, `${variable} = () => (${rule}); `);
    return `${variable}()`;
  };
  let checks = "";
  let self: string | undefined;
  for (const prop of props) {
    if (!prop.name || !prop.local || !prop.type) continue;
    const label = propName(module.source, prop.name);
    const rule = ruleFor(lowering, declaration, prop.type, label === "children");
    if (!rule) continue;
    const value = module.source.slice(prop.local.start, prop.local.end);
    const held = hold(prop.optional ? `{ oneOf: [${rule}, "nothing"] }` : rule);
    checks += ` ${lowering.helper("checkProp")}(${(self ??= hold(name))}, ${JSON.stringify(label)}, ${value}, ${held});`;
  }
  const brace = { start: node.body.start!, end: node.body.start! + 1 };
  if (checks) out.rewrite(brace, () => out.add(`{${checks}`, node.id));

  const promised = promise && ruleFor(lowering, declaration, promise, true);
  annotate(lowering, declaration, `${lowering.helper("declare")}(${name}${promised ? `, () => (${promised})` : ""}); `);
  if (!promised) return;
  const call = `${lowering.helper("checkReturn")}(${(self ??= hold(name))}, `;
  for (const statement of module.returns.get(node) ?? []) {
    const { argument } = statement;
    out.rewrite(statement, () => {
      out.add(`return ${call}(`, statement);
      if (argument) out.copy(spanOf(argument));
      out.add(argument ? "));" : "void 0));");
    });
  }
}

/** The source of a rule, or undefined where the type says nothing about elements, or more than a rule can. */
function ruleFor(lowering: Lowering, owner: Declaration, type: t.TSType, holdsChildren: boolean): string | undefined {
  const { module } = lowering;
  const { typeParameters } = owner.node;
  const generics = typeParameters?.type === "TSTypeParameterDeclaration" ? typeParameters.params : [];
  let parts = 0;
  let namesComponent = false;
  let isUnknown = false;

  const list = (types: readonly t.Node[]): string => `[${types.map(translate).join(", ")}]`;
  const component = (reference: string): string => ((namesComponent = true), reference);
  const unknown = (): string => ((isUnknown = true), "");

  function translate(node: t.Node): string {
    if (++parts > MAX_PARTS) return unknown();
    switch (node.type) {
      case "TSUnionType":
        return `{ oneOf: ${list(node.types)} }`;
      case "TSTupleType":
        return `{ inOrder: ${list(node.elementTypes)} }`;
      case "TSArrayType":
        return `{ many: ${translate(node.elementType)} }`;
      case "TSNamedTupleMember":
        return node.optional ? `{ oneOf: [${translate(node.elementType)}, "nothing"] }` : translate(node.elementType);
      case "TSOptionalType":
        return `{ oneOf: [${translate(node.typeAnnotation)}, "nothing"] }`;
      case "TSParenthesizedType":
        return translate(node.typeAnnotation);
      case "TSTypeOperator":
        return node.operator === "readonly" ? translate(node.typeAnnotation) : unknown();
      case "TSStringKeyword":
      case "TSNumberKeyword":
      case "TSBigIntKeyword":
        return `"text"`;
      case "TSLiteralType":
        return node.literal.type === "BooleanLiteral" ? `"nothing"` : `"text"`;
      case "TSNullKeyword":
      case "TSUndefinedKeyword":
      case "TSBooleanKeyword":
        return `"nothing"`;
      case "TSTypeReference":
        return translateReference(node);
      default:
        return unknown();
    }
  }

  function translateReference({ typeName, typeParameters: given }: t.TSTypeReference): string {
    const root = typeName.type === "TSQualifiedName" ? typeName.left : typeName;
    if (root.type !== "Identifier") return unknown();
    const generic = generics.find((parameter) => parameter.name === root.name);
    if (generic) return generic.constraint ? translate(generic.constraint) : unknown();
    const binding = module.scope.find(root.name);
    const exported = typeName.type === "TSQualifiedName" ? typeName.right.name : binding?.from?.name;
    const isChildren = binding?.from?.module === "tercet" && exported === "Children";
    if (isChildren || (!binding && /^(Readonly)?Array$/.test(root.name))) {
      holdsChildren ||= isChildren;
      return given?.params[0] ? `{ many: ${translate(given.params[0])} }` : unknown();
    }
    if (given || (typeName !== root && binding?.from?.name !== "*")) return unknown();
    if (binding?.from) {
      if (!canLoad(binding.from, holdsChildren)) return unknown();
      // The name may be only a type there, and a bundler refuses to import what does not exist.
      return component(`Reflect.get(${lowering.namespace(binding.from.module)}, ${JSON.stringify(exported)})`);
    }
    if (binding && binding.kind !== "variable") return component(root.name);
    const alias = module.aliases.get(root.name);
    return alias ? translate(alias.typeAnnotation) : unknown();
  }

  const rule = translate(type);
  const isConstraint = namesComponent || (holdsChildren && rule.includes("many"));
  return isConstraint && !isUnknown ? rule : undefined;
}

/** A module that is imported for its types alone may not exist at run time, or may not be meant for the app. */
function canLoad({ module, typeOnly }: NonNullable<Binding["from"]>, holdsChildren: boolean): boolean {
  if (module === "tercet" || /\.(uix|tsx)$/i.test(module)) return true;
  return !typeOnly && holdsChildren && !module.endsWith(".d.ts");
}
