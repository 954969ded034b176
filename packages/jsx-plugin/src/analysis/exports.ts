import { CompileError } from "../source/compile-error.ts";
import { parse } from "../syntax/parse.ts";
import { keyName } from "../syntax/tree.ts";
import { analyse, type Module } from "./module.ts";

/** Whether the module that `specifier` names exports a component as `name`. */
export type ComponentLookup = (specifier: string, name: string) => boolean;

/** Whether `source` exports a component as `name`. `lookUp` answers for what it re-exports. False if it has errors. */
export function exportsComponent(source: string, filename: string, name: string, lookUp: ComponentLookup): boolean {
  let module: Module;
  try {
    module = analyse(parse(source, filename), filename);
  } catch (error) {
    if (error instanceof CompileError) return false;
    throw error;
  }
  const isComponent = (local: string): boolean => {
    const binding = module.scope.find(local);
    if (binding?.from) return lookUp(binding.from.module, binding.from.name);
    return binding !== undefined && module.declarations.get(binding.node)?.keyword === "component";
  };
  const everything: string[] = [];
  for (const statement of module.program.body) {
    if (statement.type === "ExportAllDeclaration") everything.push(statement.source.value);
    if (statement.type === "ExportDefaultDeclaration" && name === "default") {
      const { declaration } = statement;
      if (declaration.type === "Identifier") return isComponent(declaration.name);
      return module.declarations.get(declaration)?.keyword === "component";
    }
    if (statement.type !== "ExportNamedDeclaration") continue;
    if (statement.declaration && module.declarations.get(statement.declaration)?.name === name) {
      return isComponent(name);
    }
    const specifier = statement.specifiers.find(({ exported }) => keyName(exported) === name);
    if (specifier?.type !== "ExportSpecifier") continue;
    const local = keyName(specifier.local)!;
    return statement.source ? lookUp(statement.source.value, local) : isComponent(local);
  }
  // A name that the module declares itself hides those that come through `export *`.
  return name !== "default" && !module.scope.find(name) && everything.some((from) => lookUp(from, name));
}
