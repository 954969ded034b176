import type { ComponentLookup } from "../analysis/exports.ts";
import type { Module } from "../analysis/module.ts";
import { Writer } from "../output/writer.ts";

export type Target = "desktop" | "terminal" | "web";

export interface CompileOptions {
  /** Its extension tells the syntax. It also appears in errors, in the map and in `element.source`. */
  filename: string;
  /** Adds the check calls, and records each element's position. */
  development?: boolean | undefined;
  /** Resolves `platform.select` and `platform.target`, and drops the other targets' branches. */
  target?: Target | undefined;
  /** Reports each component and hook to a free function `$tercetRefresh`, for hot reload. */
  refresh?: boolean | undefined;
  /** `false` creates static elements and styles anew on each render. */
  hoist?: boolean | undefined;
  /** Makes a tag such as `<div>` an error here, and not only when it is rendered. */
  refuseHtml?: boolean | undefined;
  /** Without it, calling a component of another file as a function goes unnoticed. */
  isImportedComponent?: ComponentLookup | undefined;
}

/** What the steps of one compilation share. */
export class Lowering {
  readonly module: Module;
  readonly options: CompileOptions;
  readonly out: Writer;
  /** Statements for the top of the module, after the generated imports. */
  readonly prologue: string[] = [];
  private readonly helpers = new Set<string>();
  private readonly namespaces = new Map<string, string>();
  private readonly variables: string[] = [];

  constructor(module: Module, options: CompileOptions) {
    this.module = module;
    this.options = options;
    this.out = new Writer(module.source);
  }

  /** The local name of an export of the JSX runtime. */
  helper(name: string): string {
    this.helpers.add(name);
    return this.module.prefix + name;
  }

  /** The local name of a whole module. */
  namespace(specifier: string): string {
    if (!this.namespaces.has(specifier))
      this.namespaces.set(specifier, `${this.module.prefix}m${this.namespaces.size}`);
    return this.namespaces.get(specifier)!;
  }

  /** A new module-level variable. */
  variable(): string {
    const name = `${this.module.prefix}${this.variables.length}`;
    this.variables.push(name);
    return name;
  }

  header(): string {
    const runtime = this.options.development ? "tercet/jsx-dev-runtime" : "tercet/jsx-runtime";
    const names = Array.from(this.helpers, (name) => `${name} as ${this.module.prefix}${name}`).join(", ");
    const imports = names ? `import { ${names} } from "${runtime}"; ` : "";
    const variables = this.variables.length > 0 ? `var ${this.variables.join(", ")}; ` : "";
    return imports + variables + this.prologue.join("");
  }

  /** These come last, so that modules load in the same order as in a production build. */
  footer(): string {
    return Array.from(this.namespaces, ([from, name]) => `\nimport * as ${name} from ${JSON.stringify(from)};`).join(
      "",
    );
  }
}
