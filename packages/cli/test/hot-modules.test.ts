import { expect, test } from "vitest";
import { ModuleRegistry } from "../src/dev/client/module-registry.ts";
import { ModuleGraph } from "../src/dev/modules/graph.ts";
import { loadProject } from "../src/project/project.ts";
import { type Files, testProject } from "./project.ts";

/** Compiles and runs plain modules as `app start` does, with no host. */
async function load(files: Files) {
  const project = testProject(files);
  const graph = new ModuleGraph(loadProject(project.file("main.ts")), "terminal");
  let ran: string[] = [];
  const registry = new ModuleRegistry({
    external: (id) => process.getBuiltinModule(id),
    register() {},
    componentId: () => undefined,
    beforeRun: (id) => ran.push(id),
  });
  const update = async (...changed: string[]) => {
    const { problems, modules } = await graph.update(new Set(changed.map(project.file)));
    expect(problems).toEqual([]);
    ran = [];
    for (const module of modules) registry.define(module);
    const main = (await registry.load(graph.entry)).default as () => unknown;
    return { result: await main(), compiled: modules.map(({ id }) => id), ran };
  };
  return {
    first: await update(),
    save(name: string, content: string) {
      project.write(name, content);
      return update(name);
    },
  };
}

test("a save compiles one module, and runs only it and those whose top level used what changed", async () => {
  const { first, save } = await load({
    "main.ts": 'import { double, later, other } from "./all.ts"; export default () => [double, later(), other];',
    "all.ts": 'export * from "./eager.ts"; export * from "./lazy.ts"; export { other } from "./bystander.ts";',
    "eager.ts": 'import { size } from "./sizes.ts"; export const double = size * 2;',
    "lazy.ts": 'import { size } from "./sizes.ts"; let calls = 0; export const later = () => `${size}:${++calls}`;',
    "bystander.ts": 'import { fixed } from "./sizes.ts"; export const other = fixed;',
    "sizes.ts": "export const size = 1, fixed = 7;",
  });
  expect(first.result).toEqual([2, "1:1", 7]);
  expect(await save("sizes.ts", "export const size = 5, fixed = 7;")).toEqual({
    result: [10, "5:2", 7],
    compiled: ["sizes.ts"],
    ran: ["sizes.ts", "eager.ts"],
  });
});

test("cycles, JSON, CommonJS, Node's modules and dynamic imports behave as in a build, and reload", async () => {
  const { first, save } = await load({
    "main.ts": `import { a } from "./a"; import data from "./data.json"; import old from "./old.cjs";
      import { sep } from "node:path";
      export default async () => [a, data.n, old(), sep, (await import("./late.ts")).late, 'require("./a")'];`,
    "a.ts": 'import { b } from "./b.ts"; export const a = b + 1; export function one() { return 1; }',
    "b.ts": 'import { one } from "./a.ts"; export const b = one() + 1;',
    "data.json": '{ "n": 1 }',
    "old.cjs": 'module.exports = () => require("./data.json").n;',
    "late.ts": 'export const late = await "late";',
  });
  expect(first.result).toEqual([3, 1, 1, "/", "late", 'require("./a")']);
  expect((await save("data.json", '{ "n": 2 }')).result).toEqual([3, 2, 2, "/", "late", 'require("./a")']);
  expect((await save("late.ts", 'export const late = "later";')).result).toContain("later");
  const cycle = 'import { b } from "./b.ts"; export const a = b + 1; export function one() { return 10; }';
  expect((await save("a.ts", cycle)).result).toContain(12);
});

test("a variable that changed while the app ran does not make its readers run again", async () => {
  const { save } = await load({
    "main.ts": `import { add, total } from "./total.ts"; import { word } from "./word.ts";
      const atStart = total; export default () => (add(), [atStart, total, word]);`,
    "total.ts": "export let total = 0; export const add = () => total++;",
    "word.ts": 'export const word = "a";',
  });
  expect(await save("word.ts", 'export const word = "b";')).toMatchObject({ result: [0, 2, "b"], ran: ["word.ts"] });
});
