import { spawn } from "node:child_process";
import fs from "node:fs";
import module from "node:module";
import { constants, setPriority, tmpdir } from "node:os";
import path from "node:path";
import url from "node:url";
import { FOR_CHECKING } from "@tercet/jsx-plugin";
import { findProjectRoot } from "../project/project.ts";
import { UserError } from "../reporting/user-error.ts";
import { configurationFor, folderOf, nearestConfiguration } from "./configuration.ts";
import { type Diagnostic, readDiagnostics } from "./diagnostics.ts";
import { isUnmarkedUtf16, mirrorOf } from "./mirror.ts";

/** The native compiler itself. Its launcher would cost a start of Node, and outlive an abort. */
async function compilerPath(): Promise<string> {
  const manifest = url.pathToFileURL(module.createRequire(import.meta.url).resolve("typescript/package.json"));
  const locator = (await import(new URL("lib/getExePath.js", manifest).href)) as { default(modules: object): string };
  return locator.default({ fs, module, path, url });
}

/** A check that can be aborted runs beside an app, whose next redraw it must not delay. */
function yieldProcessor(pid: number): void {
  try {
    setPriority(pid, constants.priority.PRIORITY_LOW);
  } catch {
    // It has ended already.
  }
}

const ATTEMPTS = 4;

/** Type-checks a file or a folder with stock `tsc` and the content mapper. It needs no `tsconfig.json`. */
export async function checkPath(subject: string, signal?: AbortSignal): Promise<Diagnostic[]> {
  const folder = folderOf(subject);
  const settings = [path.join(findProjectRoot(folder) ?? folder, "package.json"), nearestConfiguration(folder) ?? []];
  const unmarked = new Set(settings.flat().filter(isUnmarkedUtf16));
  for (;;) {
    const inMirror = unmarked.size > 0 ? await checkInMirror(subject, unmarked, signal) : undefined;
    const diagnostics = inMirror ?? (await checkPatiently(subject, signal));
    // A source that `tsc` misreads has errors. Once it is read rightly, it may import more such files.
    const faulty = new Set(diagnostics.flatMap(({ file }) => file ?? []));
    const more = [...faulty].filter((file) => !unmarked.has(file) && isUnmarkedUtf16(file));
    if (more.length === 0) return diagnostics;
    for (const file of more) unmarked.add(file);
  }
}

async function checkInMirror(
  subject: string,
  unmarked: ReadonlySet<string>,
  signal: AbortSignal | undefined,
): Promise<Diagnostic[] | undefined> {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "tercet-mirror-")));
  try {
    const mirror = mirrorOf(subject, unmarked, home);
    if (!mirror) return undefined;
    return (await checkPatiently(mirror.subject, signal)).map((found) => ({
      ...found,
      file: found.file && mirror.real(found.file),
      message: mirror.real(found.message),
      remedy: found.remedy && mirror.real(found.remedy),
    }));
  } finally {
    fs.rmSync(home, { recursive: true, force: true });
  }
}

async function checkPatiently(subject: string, signal: AbortSignal | undefined): Promise<Diagnostic[]> {
  for (let attempt = 1; ; attempt++) {
    const diagnostics = await checkOnce(subject, signal);
    // `tsc` gives the mapper five seconds to start, which a busy machine can exceed.
    if (attempt === ATTEMPTS || !diagnostics.some(({ code }) => code === "TS18099")) return diagnostics;
  }
}

async function checkOnce(subject: string, signal: AbortSignal | undefined): Promise<Diagnostic[]> {
  let scratch: string | undefined;
  try {
    const configuration = configurationFor(
      subject,
      () => (scratch = fs.mkdtempSync(path.join(tmpdir(), "tercet-check-"))),
    );
    const cwd = path.dirname(configuration);
    const flags = ["--project", configuration, "--runExternalCode", "--noEmit", "--pretty", "false"];
    const env = { ...process.env, [FOR_CHECKING]: "1" };
    const compiler = spawn(await compilerPath(), flags, { cwd, env, signal, stdio: ["ignore", "pipe", "pipe"] });
    if (signal && compiler.pid) yieldProcessor(compiler.pid);
    let output = "";
    for (const stream of [compiler.stdout, compiler.stderr])
      stream.setEncoding("utf8").on("data", (text) => (output += text));
    const status = await new Promise((resolve, reject) => compiler.on("close", resolve).on("error", reject));
    const diagnostics = readDiagnostics(output, cwd);
    if (diagnostics.some(({ code }) => code === "TS18003" || code === "TS18002")) {
      throw new UserError(
        `There are no .uix or TypeScript files to check in ${subject}.`,
        "Name a file or a folder that has some.",
      );
    }
    if (status !== 0 && diagnostics.length === 0) throw new Error(`tsc failed:\n${output}`);
    return diagnostics;
  } finally {
    if (scratch) fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/** Checks an app: all that its `tsconfig.json` includes, or with none, what its entry imports. */
export function checkProject(root: string, entry: string, signal?: AbortSignal): Promise<Diagnostic[]> {
  return checkPath(fs.existsSync(path.join(root, "tsconfig.json")) ? root : entry, signal);
}
