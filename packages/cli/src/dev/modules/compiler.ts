/** Compiles the three kinds of module: a source file, an asset, and the packages that an edit first imported. */
import { isBuiltin } from "node:module";
import path from "node:path";
import { assetFiles } from "@tercet/asset-embed";
import type { Target } from "@tercet/runtime";
import type { OnResolveArgs, PluginBuild } from "esbuild";
import { compileSource } from "../../bundling/source-plugin.ts";
import type { Project } from "../../project/project.ts";
import { compileFactory, type Factory } from "./factory.ts";

/** What an import stands for. */
export type Unit =
  | { readonly kind: "source"; readonly id: string; readonly file: string }
  /** Whatever a plugin loads. `file` is the importer that first asked for it. */
  | { readonly kind: "asset"; readonly id: string; readonly file: string; readonly specifier: string }
  | { readonly kind: "package"; readonly id: string; readonly file: string; readonly required: boolean };

export interface Compiled extends Factory {
  readonly imports: readonly Unit[];
  /** The files whose change makes it stale. */
  readonly inputs: readonly string[];
}

const SOURCE = /\.(uix|[cm]?[jt]sx?|json)$/i;

/** The entry points of `tercet` that hold state, and so must be the client's own. */
export function sharedEntries(target: Target): string[] {
  return [
    "tercet/jsx-runtime",
    "tercet/jsx-dev-runtime",
    "tercet/host",
    target === "web" ? "tercet/web" : "tercet/static",
  ];
}

export class ModuleCompiler {
  private readonly project: Project;
  private readonly target: Target;
  /** By folder and specifier. Each entry saves a round trip to esbuild at every save. */
  private readonly resolved = new Map<string, Unit>();

  constructor(project: Project, target: Target) {
    this.project = project;
    this.target = target;
  }

  sourceUnit(file: string): Unit {
    return { kind: "source", id: this.idOf(file), file };
  }

  /** For when files have come or gone. */
  forgetResolutions(): void {
    this.resolved.clear();
  }

  async compile(unit: Exclude<Unit, { kind: "package" }>): Promise<Compiled> {
    const { project, target } = this;
    const { file } = unit;
    if (unit.kind === "asset") {
      const contents = `export { default } from ${JSON.stringify(unit.specifier)};`;
      const link = (request: OnResolveArgs): string | undefined => this.provided(request);
      const factory = await compileFactory({ project, target, file, source: { contents, loader: "js" }, link });
      const inputs = assetFiles(factory.metafile).map((input) => path.resolve(project.root, input));
      return { ...factory, imports: [], inputs };
    }
    const imports = new Map<string, Unit>();
    const factory = await compileFactory({
      project,
      target,
      file,
      source: compileSource(file, { target, development: true, refresh: true }),
      link: async (request, build) => {
        const provided = this.provided(request);
        const imported = provided ? undefined : await this.resolve(file, request, build);
        if (imported) imports.set(imported.id, imported);
        return provided ?? imported?.id;
      },
    });
    return { ...factory, imports: [...imports.values()].sort((a, b) => a.id.localeCompare(b.id)), inputs: [file] };
  }

  /** One bundle, so that the packages share what they have in common. It exports each as `p0`, `p1` and so on. */
  compilePackages(units: readonly Extract<Unit, { kind: "package" }>[]): Promise<Factory> {
    const { project, target } = this;
    const lines = units.map(({ file, required }, index) =>
      required
        ? `export const p${index} = require(${JSON.stringify(file)});`
        : `export * as p${index} from ${JSON.stringify(file)};`,
    );
    return compileFactory({
      project,
      target,
      file: path.join(project.root, "tercet-main.js"),
      source: { contents: lines.join("\n"), loader: "js" },
      link: (request) => this.provided(request),
    });
  }

  private idOf(file: string): string {
    return path.relative(this.project.root, file).replaceAll(path.sep, "/");
  }

  /** The specifier itself, if the client has that module already. */
  private provided({ path: specifier }: OnResolveArgs): string | undefined {
    const isShared = specifier === "tercet" || sharedEntries(this.target).includes(specifier);
    return isShared || (this.target !== "web" && isBuiltin(specifier)) ? specifier : undefined;
  }

  /** Undefined if it cannot be resolved, which esbuild then finds too and reports at the import. */
  private async resolve(importer: string, request: OnResolveArgs, build: PluginBuild): Promise<Unit | undefined> {
    const { path: specifier, resolveDir, kind } = request;
    const key = `${importer}\0${kind}\0${specifier}`;
    const known = this.resolved.get(key);
    if (known) return known;
    const found = await build.resolve(specifier, { importer, resolveDir, kind, with: request.with, pluginData: key });
    if (found.errors.length > 0 || found.external) return undefined;
    const required = kind === "require-call";
    const isFile = found.namespace === "file";
    let unit: Unit;
    if (isFile && SOURCE.test(found.path) && !/[\\/]node_modules[\\/]/.test(found.path) && !specifier.includes("?")) {
      unit = this.sourceUnit(found.path);
    } else if (/^\.\.?\//.test(specifier) && !SOURCE.test(specifier)) {
      unit = {
        kind: "asset",
        id: `asset:${this.idOf(path.resolve(resolveDir, specifier))}`,
        file: importer,
        specifier,
      };
    } else {
      const file = isFile && !specifier.includes("?") ? found.path : specifier;
      unit = { kind: "package", id: `${required ? "require" : "import"}:${file}`, file, required };
    }
    this.resolved.set(key, unit);
    return unit;
  }
}
