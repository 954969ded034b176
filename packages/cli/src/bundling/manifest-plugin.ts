import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Message, Plugin } from "esbuild";
import { readTextFile } from "../files/text-file.ts";
import { type ImportTarget, mapImport } from "./subpath-imports.ts";

/** Marks our own calls to `resolve`. Their `pluginData` must stay, since other plugins mark theirs with it. */
const RESOLVING = "tercet-manifest";

/** Windows PowerShell writes UTF-16, in which every other byte of JSON is zero. */
function isUtf16(file: string): boolean {
  return existsSync(file) && readFileSync(file).subarray(0, 4).includes(0);
}

/** esbuild reads the project's JSON files for itself, and fails on UTF-16. This resolves imports in spite of that. */
export function manifestPlugin(root: string): Plugin {
  return {
    name: "tercet-manifest",
    setup(build) {
      const manifest = path.join(root, "package.json");
      const tsconfig = path.join(root, "tsconfig.json");
      const unreadable = [manifest, tsconfig].filter(isUtf16);
      if (unreadable.length === 0) return;
      const { initialOptions: options } = build;
      if (isUtf16(tsconfig) && !options.tsconfig) options.tsconfigRaw ??= readTextFile(tsconfig);
      const { imports = {} } = JSON.parse(isUtf16(manifest) ? readTextFile(manifest) : "{}") as {
        imports?: Record<string, ImportTarget>;
      };
      const conditions = ["default", "import", options.platform ?? "browser", ...(options.conditions ?? [])];
      const matters = ({ location }: Message): boolean =>
        !unreadable.includes(path.resolve(root, location?.file ?? ""));
      build.onResolve({ filter: /^/ }, async ({ path: specifier, namespace, ...request }) => {
        if (namespace === RESOLVING) return undefined;
        const isOwn = !request.importer.slice(root.length).includes("node_modules");
        const mapped = isOwn && specifier.startsWith("#") && mapImport(imports, specifier, conditions);
        if (mapped) return build.resolve(mapped, { ...request, resolveDir: root });
        const found = await build.resolve(specifier, { ...request, namespace: RESOLVING });
        const errors = found.errors.filter(matters);
        if (found.path) return { ...found, errors };
        // A package may try for an optional dependency, which esbuild would leave for run time.
        const isOptional = request.kind !== "import-statement" && request.importer.includes("node_modules");
        if (isOptional) return { external: true };
        return { errors: errors.length > 0 ? errors : [{ text: `Could not resolve "${specifier}"` }] };
      });
    },
  };
}
