/**
 * An import becomes three layers of modules: a handle for each imported file, a `FileAsset` for each distinct
 * content, and, with `beside`, a file that esbuild itself emits. None has side effects, so unused ones are left out.
 */
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Metafile, OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from "esbuild";
import { AssetError } from "./asset-error.ts";
import { type Content, contentOf } from "./content.ts";
import { type AssetTarget, type Handle, handleFor, inlineFile } from "./handle.ts";
import { importSite } from "./import-site.ts";
import { ASSET_SPECIFIER, parseRequest } from "./request.ts";

export interface AssetOptions {
  readonly target: AssetTarget;
  /** Whether files go inside the code or next to it. Default: `inline`, and `beside` for the web. */
  readonly assets?: "inline" | "beside" | undefined;
}

const HANDLE = "tercet-asset";
const FILE = "tercet-asset-file";
const OUTPUT = "tercet-asset-output";
const WEB_DEFAULT_FONTS = /host-web[\\/](src[\\/])?fonts[\\/]default-fonts\.[jt]s$/;

/** Module names end up in source maps, which should not tell where the project was. */
function fromRoot({ initialOptions }: PluginBuild, file: string): string {
  return path.relative(initialOptions.absWorkingDir ?? "", file).replaceAll(path.sep, "/");
}

async function locate(build: PluginBuild, file: string, { resolveDir, kind }: OnResolveArgs): Promise<string> {
  if (file.startsWith(".") || path.isAbsolute(file)) return path.resolve(resolveDir, file);
  const found = await build.resolve(file, { resolveDir, kind, pluginData: HANDLE });
  if (found.errors.length === 0 && !found.external) return found.path;
  throw new AssetError(`No installed package has ${file}.`, `For a file of your own, write "./${file}".`);
}

async function resolveHandle(
  build: PluginBuild,
  args: OnResolveArgs,
  target: AssetTarget,
): Promise<OnResolveResult | undefined> {
  const request = parseRequest(args.path);
  // Stylesheets, entry points and imports that state their own type are esbuild's business.
  const isOurs = /^(import-statement|dynamic-import|require-call)$/.test(args.kind) && !args.with.type;
  if (!request || !isOurs || args.pluginData === HANDLE) return undefined;
  let file: string | undefined;
  try {
    file = await locate(build, request.file, args);
    const handle = await handleFor({ file, kind: request.kind }, target);
    return {
      namespace: HANDLE,
      path: `${request.kind}:${fromRoot(build, file)}`,
      sideEffects: false,
      pluginData: handle,
      watchFiles: [file, ...handle.files.map(({ source }) => source)],
      watchDirs: [path.dirname(file)],
    };
  } catch (error) {
    // `chart.svg` may be the name of a package or, without its extension, of a module.
    const isModule = request.file === args.path && (await resolvesToCode(build, args));
    if (isModule) return undefined;
    if (!(error instanceof AssetError)) throw error;
    const location = importSite(args.importer, request.file);
    return {
      errors: [{ text: error.message, notes: [{ text: error.remedy }], ...(location && { location }) }],
      ...(file && { watchFiles: [file], watchDirs: [path.dirname(file)] }),
    };
  }
}

async function resolvesToCode(
  build: PluginBuild,
  { path: specifier, resolveDir, kind }: OnResolveArgs,
): Promise<boolean> {
  const found = await build.resolve(specifier, { resolveDir, kind, pluginData: HANDLE });
  return /\.[cm]?[jt]sx?$/.test(found.path);
}

function withFileImports(build: PluginBuild, { code, files }: Handle): string {
  const imports = files.map(
    ({ source }, index) =>
      `import file${index} from ${JSON.stringify(`${FILE}:${index}:${fromRoot(build, source)}:`)};`,
  );
  return imports.join("") + code;
}

/** A `FileAsset` for an emitted file. Node finds it from the bundle's real path, never from the working directory. */
function besideFile({ id, mime }: Content, target: AssetTarget, isModule: boolean): string {
  if (target === "web") return `import url from "${OUTPUT}"; export default { id: "${id}", mime: "${mime}", url };`;
  return `import name from "${OUTPUT}";
import { readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
const path = () => join(realpathSync(${isModule ? "import.meta.filename" : "__filename"}), "..", name);
export default { id: "${id}", mime: "${mime}", path, bytes: () => readFileSync(path()) };`;
}

/** The web's default fonts are written as `new URL(…)` for other bundlers; esbuild does not follow those. */
function defaultFontsModule(file: string): Handle {
  const files: Content[] = [];
  const code = readFileSync(file, "utf8").replace(/new URL\("(.+?)", import\.meta\.url\)\.href/g, (_, name: string) => {
    const source = path.join(path.dirname(file), name);
    return `file${files.push(contentOf(source, readFileSync(source), "font/woff2", path.basename(name))) - 1}.url`;
  });
  return { code, files };
}

/** Embeds the fonts, images and other files that an app imports. */
export function assetPlugin({ target, assets = target === "web" ? "beside" : "inline" }: AssetOptions): Plugin {
  return {
    name: "tercet-assets",
    setup(build): void {
      build.initialOptions.assetNames ??= "assets/[name]-[hash]";
      const isModule = build.initialOptions.format === "esm";

      build.onResolve({ filter: ASSET_SPECIFIER }, (args) => resolveHandle(build, args, target));
      build.onLoad({ filter: /./, namespace: HANDLE }, (args) => {
        const handle = args.pluginData as Handle;
        return { contents: withFileImports(build, handle), pluginData: handle };
      });
      build.onLoad({ filter: WEB_DEFAULT_FONTS, namespace: "file" }, (args) => {
        const handle = defaultFontsModule(args.path);
        return { contents: withFileImports(build, handle), loader: "ts", pluginData: handle };
      });

      build.onResolve({ filter: new RegExp(`^${FILE}:`) }, (args) => {
        const content = (args.pluginData as Handle).files[Number(args.path.split(":")[1])]!;
        return { namespace: FILE, path: `${content.id}/${content.name}`, sideEffects: false, pluginData: content };
      });
      build.onLoad({ filter: /./, namespace: FILE }, (args) => {
        const content = args.pluginData as Content;
        const contents =
          assets === "inline"
            ? `export default ${inlineFile(content, target)};`
            : besideFile(content, target, isModule);
        return { contents, pluginData: content };
      });

      build.onResolve({ filter: new RegExp(`^${OUTPUT}$`) }, (args) => {
        const content = args.pluginData as Content;
        return { namespace: OUTPUT, path: args.importer, sideEffects: false, pluginData: content };
      });
      build.onLoad({ filter: /./, namespace: OUTPUT }, (args) => {
        return { contents: (args.pluginData as Content).bytes, loader: "file" };
      });
    },
  };
}

/** The files behind the assets of a build, for a watcher. Like the metafile's own, the paths are relative. */
export function assetFiles({ inputs }: Metafile): string[] {
  const files = Object.entries(inputs)
    .filter(([name]) => name.startsWith(`${HANDLE}:`))
    .flatMap(([name, { imports }]) => [name, ...imports.map(({ original = "" }) => original.slice(0, -1))])
    .map((name) => name.split(":").slice(2).join(":"));
  return [...new Set(files)];
}
