import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { readTextFile } from "../files/text-file.ts";
import { findProjectRoot } from "../project/project.ts";
import { parseManifest } from "../project/settings.ts";
import { harmless } from "../reporting/code-frame.ts";
import { formatProblems, toned } from "../reporting/print.ts";
import { UserError } from "../reporting/user-error.ts";
import { checkPath } from "./check-project.ts";
import { asLine, type Diagnostic } from "./diagnostics.ts";

/** The real paths of what the command line names, or else the project around the working directory. */
export function subjectsOf(paths: readonly string[] = []): string[] {
  const missing = paths.find((given) => !existsSync(given));
  if (missing !== undefined) throw new UserError(`${missing} does not exist.`, "Name a file or a folder.");
  return (paths.length > 0 ? paths : [findProjectRoot(process.cwd()) ?? "."]).map((given) => realpathSync(given));
}

/** `tsc` passes over a `package.json` that it cannot read, and then blames the imports that depend on it. */
function assertReadableManifest(subject: string): void {
  const root = findProjectRoot(subject);
  const manifest = root && path.join(root, "package.json");
  if (manifest) parseManifest(manifest, readTextFile(manifest));
}

export async function checkCommand(paths: readonly string[] | undefined): Promise<void> {
  const found = new Map<string, Diagnostic>();
  for (const subject of subjectsOf(paths)) {
    assertReadableManifest(subject);
    for (const diagnostic of await checkPath(subject)) found.set(asLine(diagnostic), diagnostic);
  }
  if (found.size > 0) process.exitCode = 1;
  if (!process.stdout.isTTY) {
    for (const text of found.keys()) console.log(text.split("\n").map(harmless).join("\n"));
  } else if (found.size > 0) {
    console.log(`${formatProblems([...found.values()])}\n${found.size} ${found.size === 1 ? "error" : "errors"}.`);
  } else console.log(toned("green", "No errors."));
}
