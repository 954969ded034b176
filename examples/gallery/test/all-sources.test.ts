import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { appBin, repository, run, scratchFolder } from "../../../test/rigs/processes.ts";

// All in one project with a new app's settings, so that the compiler starts once.
const project = scratchFolder();
const inProject = (name: string) => path.join(project.path, name);
const app = (...args: string[]) => run(process.execPath, [appBin, ...args], { cwd: project.path });
afterAll(project.remove);

beforeAll(() => {
  // Tests in plain TypeScript, such as this one, belong to the repository and not to an app.
  const filter = (file: string) => !/(\.test\.ts|[\\/](dist|node_modules))$/.test(file);
  for (const top of ["examples", "templates"]) {
    cpSync(path.join(repository, top), inProject(`src/${top}`), { recursive: true, filter });
  }
  cpSync(inProject("src/templates/_base/tsconfig.json"), inProject("tsconfig.json"));
  cpSync(inProject("src/templates/_base/_prettierrc.json"), inProject(".prettierrc.json"));
  writeFileSync(inProject("package.json"), '{ "type": "module" }');
  mkdirSync(inProject("node_modules"));
  symlinkSync(repository, inProject("node_modules/tercet"));
  for (const name of ["node_modules/@types", "node_modules/vitest"]) {
    symlinkSync(path.join(repository, name), inProject(name));
  }
  // Shows that each command looks in these folders at all.
  writeFileSync(inProject("src/examples/gallery/src/planted.uix"), "export  const wrong: number = '';\n");
});

test("every example and template type-checks", async () => {
  const { stdout, stderr } = await app("check");
  expect((stdout + stderr).trim().split("\n")).toEqual([expect.stringMatching(/planted\.uix\(1,\d+\): error TS2322/)]);
}, 300_000);

test("every example and template is formatted", async () => {
  const { stdout, stderr } = await app("format", "--check");
  expect((stdout + stderr).match(/[\w-]+\.(uix|ts)\b/g)).toEqual(["planted.uix"]);
}, 300_000);

test("the tutorial ends with the clipboard template's files", () => {
  const tutorial = readFileSync(path.join(repository, "docs/tutorial.md"), "utf8");
  const samples = [...tutorial.matchAll(/^```tsx?\n\/\/ src\/(\S+)\n([^]*?)^```/gm)];
  const folder = path.join(repository, "templates/clipboard/src");
  const files = readdirSync(folder).map((name) => [name, readFileSync(path.join(folder, name), "utf8")]);
  expect(Object.fromEntries(samples.map(([, name, code]) => [name, code]))).toMatchObject(Object.fromEntries(files));
});
