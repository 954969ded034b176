/** Compiles code into a factory for the client's module registry, with its imports left as calls to `require`. */
import { pathToFileURL } from "node:url";
import path from "node:path";
import type { Target } from "@tercet/runtime";
import { build, type BuildOptions, type Metafile, type OnResolveArgs, type Plugin, type PluginBuild } from "esbuild";
import { commonOptions } from "../../bundling/bundle.ts";
import { needsTopLevelAwait } from "../../bundling/messages.ts";
import { tercetPlugin } from "../../bundling/tercet-plugin.ts";
import type { Project } from "../../project/project.ts";

export interface FactoryRequest {
  readonly project: Project;
  readonly target: Target;
  /** What `import.meta` describes, and where imports are resolved from. */
  readonly file: string;
  readonly source: Pick<NonNullable<BuildOptions["stdin"]>, "contents" | "loader">;
  /** The id under which the registry has an import, or undefined to bundle it. */
  readonly link: (request: OnResolveArgs, build: PluginBuild) => Promise<string | undefined> | string | undefined;
}

export interface Factory {
  readonly code: string;
  readonly map: string;
  readonly async: boolean;
  readonly metafile: Metafile;
}

const PARAMETERS = "(require, module, exports, $tercetRefresh)";
const LINKED = "tercet-linked";

export async function compileFactory(request: FactoryRequest): Promise<Factory> {
  try {
    return await compileAs(false, request);
  } catch (error) {
    if (!needsTopLevelAwait(error)) throw error;
    return compileAs(true, request);
  }
}

/** esbuild allows top-level `await` in ES modules only, so there each import goes through a line of CommonJS. */
function linkPlugin({ link }: FactoryRequest, async: boolean): Plugin {
  return {
    name: LINKED,
    setup(build) {
      build.onResolve({ filter: /^/ }, async (request) => {
        // Plugins mark their own calls to `resolve` with data.
        const id = request.pluginData === undefined ? await link(request, build) : undefined;
        if (id === undefined) return undefined;
        return async ? { path: id, namespace: LINKED } : { path: id, external: true };
      });
      build.onLoad({ filter: /^/, namespace: LINKED }, ({ path: id }) => ({
        contents: `module.exports = $tercetRequire(${JSON.stringify(id)});`,
      }));
    },
  };
}

async function compileAs(async: boolean, request: FactoryRequest): Promise<Factory> {
  const { project, target, file, source } = request;
  const common = commonOptions(project, target === "web", true);
  const [filename, dirname] = [JSON.stringify(file), JSON.stringify(path.dirname(file))];
  const { outputFiles, metafile } = await build({
    ...common,
    stdin: { ...source, resolveDir: path.dirname(file), sourcefile: path.basename(file) },
    format: async ? "esm" : "cjs",
    supported: { "dynamic-import": false },
    define: {
      ...common.define,
      "import.meta.url": target === "web" ? "location.href" : JSON.stringify(pathToFileURL(file).href),
      "import.meta.filename": filename,
      "import.meta.dirname": dirname,
      __filename: filename,
      __dirname: dirname,
    },
    banner: { js: `(${async ? "async " : ""}function ${PARAMETERS} { "use strict"; const $tercetRequire = require;` },
    sourcemap: "external",
    sourcesContent: target === "web",
    legalComments: "none",
    plugins: [linkPlugin(request, async), tercetPlugin({ target, assets: "inline" })],
  });
  const textOf = (ending: string): string => outputFiles!.find((output) => output.path.endsWith(ending))!.text;
  const body = async ? withExportsAssigned(textOf(".js")) : textOf(".js");
  return { code: `${body}})`, map: textOf(".js.map"), async, metafile: metafile! };
}

/** esbuild gathers a module's exports into one statement at the end. */
function withExportsAssigned(code: string): string {
  return code.replace(/^export \{([^}]*)\};\n$(?![^])/m, (_, list: string) => {
    const getters = list
      .split(",")
      .map((item) => item.trim().split(" as "))
      .filter(([local]) => local)
      .map(([local, name = local]) => `get ${name}() { return ${local}; }`);
    return `module.exports = { ${getters.join(", ")} };\n`;
  });
}
