import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Message, Plugin } from "esbuild";

const SETTINGS_FILES = ["package.json", "tsconfig.json"];
const RESOLVING = Symbol("resolving");

/** Windows PowerShell writes UTF-16, in which every other byte of JSON is zero. */
function isUtf16(file: string): boolean {
  return existsSync(file) && readFileSync(file).subarray(0, 4).includes(0);
}

/** esbuild reads the project's JSON files for itself, and fails on UTF-16. This resolves imports in spite of that. */
export function manifestPlugin(root: string): Plugin {
  return {
    name: "tercet-manifest",
    setup(build) {
      const unreadable = SETTINGS_FILES.map((name) => path.join(root, name)).filter(isUtf16);
      if (unreadable.length === 0) return;
      const matters = ({ location }: Message): boolean =>
        !unreadable.includes(path.resolve(root, location?.file ?? ""));
      build.onResolve({ filter: /^/ }, async ({ path: specifier, namespace: _, pluginData, ...request }) => {
        if (pluginData === RESOLVING) return undefined;
        const found = await build.resolve(specifier, { ...request, pluginData: RESOLVING });
        const errors = found.errors.filter(matters);
        if (found.path) return { ...found, errors };
        return { errors: errors.length > 0 ? errors : [{ text: `Could not resolve "${specifier}"` }] };
      });
    },
  };
}
