import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { repository, scratchFolder } from "../../../test/rigs/processes.ts";

export const tsc = path.join(repository, "node_modules/typescript/bin/tsc");

export const compilerOptions = {
  target: "es2023",
  module: "preserve",
  moduleResolution: "bundler",
  jsx: "react-jsx",
  jsxImportSource: "tercet",
  strict: true,
  allowImportingTsExtensions: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  skipLibCheck: true,
  noEmit: true,
};

export const tsconfig = (options = {}) =>
  JSON.stringify({
    compilerOptions: { ...compilerOptions, ...options },
    contentMappers: [{ package: "tercet" }],
    include: ["src"],
  });

export function folderWith(files: Record<string, string | Uint8Array>) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder.path, name)), { recursive: true });
    writeFileSync(path.join(folder.path, name), content);
  }
  return folder;
}

/** A project outside the checkout, set up as a scaffolded one is. */
export function projectWith(files: Record<string, string | Uint8Array>) {
  const folder = folderWith({ "package.json": '{ "type": "module" }', "tsconfig.json": tsconfig(), ...files });
  mkdirSync(path.join(folder.path, "node_modules"), { recursive: true });
  symlinkSync(repository, path.join(folder.path, "node_modules/tercet"), "junction");
  return folder;
}
