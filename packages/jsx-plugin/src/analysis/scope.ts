import type { types as t } from "@babel/core";

export interface Binding {
  readonly kind: "import" | "const" | "variable" | "function";
  /** The specifier, declarator or declaration. */
  readonly node: t.Node;
  readonly scope: Scope;
  /** For an import: where from, and the name there (`default` or `*` for those forms). */
  readonly from?: { readonly module: string; readonly name: string; readonly typeOnly: boolean };
}

/** The names that a block or function declares. Look names up only once the whole module has been visited. */
export class Scope {
  readonly parent: Scope | undefined;
  /** Where a `var` goes. */
  readonly functionScope: Scope;
  private values: Map<string, Binding> | undefined;

  constructor(parent: Scope | undefined, holdsVars: boolean) {
    this.parent = parent;
    this.functionScope = holdsVars || !parent ? this : parent.functionScope;
  }

  declare(name: string, kind: Binding["kind"], node: t.Node, from?: Binding["from"]): void {
    (this.values ??= new Map()).set(name, { kind, node, scope: this, ...(from && { from }) });
  }

  declarePattern(pattern: t.Node, kind: Binding["kind"], node: t.Node): void {
    const pending: (t.Node | null)[] = [pattern];
    while (pending.length > 0) {
      const part = pending.pop();
      if (part?.type === "Identifier") this.declare(part.name, kind, node);
      else if (part?.type === "AssignmentPattern") pending.push(part.left);
      else if (part?.type === "RestElement") pending.push(part.argument);
      else if (part?.type === "TSParameterProperty") pending.push(part.parameter);
      else if (part?.type === "ObjectProperty") pending.push(part.value);
      else if (part?.type === "ArrayPattern") for (const element of part.elements) pending.push(element);
      else if (part?.type === "ObjectPattern") for (const property of part.properties) pending.push(property);
    }
  }

  find(name: string): Binding | undefined {
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      const binding = scope.values?.get(name);
      if (binding) return binding;
    }
    return undefined;
  }

  /** The name under which `tercet` exports what `node` refers to, if it does. */
  tercetName(node: t.Node): string | undefined {
    const member = node.type === "MemberExpression" && !node.computed ? node : undefined;
    const root = member ? member.object : node;
    const from = root.type === "Identifier" ? this.find(root.name)?.from : undefined;
    if (from?.module !== "tercet" || (from.name === "*") !== (member !== undefined)) return undefined;
    return member?.property.type === "Identifier" ? member.property.name : from.name;
  }
}
