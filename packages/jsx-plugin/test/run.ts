import { transformSync } from "esbuild";
import * as tercet from "tercet";
import * as development from "tercet/jsx-dev-runtime";
import * as production from "tercet/jsx-runtime";
import { mountRecorded } from "../../runtime/test/recording-host.ts";
import { compile, CompileError, type CompileOptions } from "../src/index.ts";

/** Runs TypeScript as a module, and gives its exports. */
export function evaluate(code: string, modules: Record<string, unknown> = {}, free: Record<string, unknown> = {}) {
  const known = { tercet, "tercet/jsx-runtime": production, "tercet/jsx-dev-runtime": development, ...modules };
  const script = transformSync(code, {
    loader: "tsx",
    format: "cjs",
    jsx: "automatic",
    jsxImportSource: "tercet",
  }).code;
  const module = { exports: {} as Record<string, never> };
  new Function("require", "module", ...Object.keys(free), script)(
    (name) => known[name],
    module,
    ...Object.values(free),
  );
  return module.exports;
}

export function load(source: string, options: Partial<CompileOptions> = {}, modules = {}) {
  return evaluate(compile(source, { filename: "a.uix", ...options }).code, modules);
}

/** The text that an element shows. */
export const shown = (element: tercet.Children) => mountTexts(element).text();

export function mountTexts(element: tercet.Children) {
  const mounted = mountRecorded(element);
  const textOf = (node): string => node.text ?? node.children.map(textOf).join("");
  return { ...mounted, text: () => textOf(mounted.root) };
}

export function errorOf(source: string, filename = "a.uix") {
  try {
    compile(source, { filename });
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
  return undefined;
}
