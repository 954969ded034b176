import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
// Loaded now, since its service runs in the working directory of that moment, and projects get deleted.
import "esbuild";
import { PNG } from "pngjs";
import { onTestFinished, vi } from "vitest";
import { appBin, run, scratchFolder } from "../../../test/rigs/processes.ts";
import { runCli } from "../src/command-line.ts";

export type Files = Record<string, string | Uint8Array>;

/** Every character that URLs, shells or source maps treat specially. */
const AWKWARD_NAME = "my app #1 %20 (é)";

async function runHere(folder: string, args: string[]) {
  const output = { stdout: "", stderr: "" };
  const log = vi.spyOn(console, "log").mockImplementation((text) => (output.stdout += `${text}\n`));
  const error = vi.spyOn(console, "error").mockImplementation((text) => (output.stderr += `${text}\n`));
  const before = process.cwd();
  try {
    process.chdir(folder);
    await runCli(args);
    return { code: process.exitCode ?? 0, ...output };
  } finally {
    process.exitCode = undefined;
    process.chdir(before);
    log.mockRestore();
    error.mockRestore();
  }
}

/** A project outside the checkout, in a folder with an awkward name. */
export function makeProject(files: Files) {
  const scratch = scratchFolder();
  const root = path.join(scratch.path, AWKWARD_NAME);
  const file = (name: string) => path.join(root, name);
  const write = (name: string, content: string | Uint8Array) => {
    mkdirSync(path.dirname(file(name)), { recursive: true });
    writeFileSync(file(name), content);
  };
  const read = (name: string) => readFileSync(file(name), "utf8");
  for (const [name, content] of Object.entries({ "package.json": '{ "type": "module" }', ...files })) {
    write(name, content);
  }
  return {
    root,
    outside: scratch.path,
    remove: scratch.remove,
    file,
    write,
    read,
    edit(name: string, from: string, to: string) {
      if (!read(name).includes(from)) throw new Error(`No ${from} in ${name}`);
      write(name, read(name).replace(from, to));
    },
    /** Runs `app` as a process. */
    spawnApp: (...args: string[]) => run(process.execPath, [appBin, ...args], { cwd: root }),
    /** Runs `app` in this process, which is much quicker. */
    app: (...args: string[]) => runHere(root, args),
  };
}

/** Like `makeProject`, and deleted when the test ends. */
export function testProject(files: Files) {
  const project = makeProject(files);
  onTestFinished(project.remove);
  return project;
}

/** An entry file that shows `children` in a `Text`. */
export function showing(children: string, before = "") {
  return `import { Text } from "tercet";\n${before}\nexport default component App() {\n  return <Text>${children}</Text>;\n}\n`;
}

export function solidPng(width: number, height: number, [red, green, blue] = [255, 0, 0]) {
  const image = new PNG({ width, height });
  for (let at = 0; at < image.data.length; at += 4) image.data.set([red, green, blue, 255], at);
  return PNG.sync.write(image);
}
