import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { repository } from "../../../test/rigs/processes.ts";
import { type Files, testProject } from "./project.ts";

async function scriptOf(files: Files) {
  const project = testProject(files);
  expect(await project.app("build", "--target", "web")).toMatchObject({ code: 0 });
  return project.read("dist/web/app.js");
}

test("the counter's script is at most 18 kB gzipped", async () => {
  const script = await scriptOf({ "src/App.uix": readFileSync(path.join(repository, "bench/apps/web/counter.uix")) });
  expect(gzipSync(script, { level: 9 }).length).toBeLessThanOrEqual(18_000);
});

const app = (imports: string, shown: string) => `import { View } from "tercet"; ${imports}
  const given = JSON.parse(location.hash);
  export default component App() { return ${shown}; }`;

test.each<[string, boolean, Files]>([
  ["JSX that names each", false, { "src/App.uix": app("", "<View style={{ ...given }} id={given.id} />") }],
  ["a spread", true, { "src/App.uix": app("", "<View {...given} />") }],
  ["jsx", true, { "src/App.uix": app('import { jsx } from "tercet/jsx-runtime";', "jsx(View, given)") }],
  [
    "createElement, through another file",
    true,
    {
      "src/App.uix": app('import { make } from "./make.ts";', "make(View, given)"),
      "src/all.ts": 'export * from "tercet";',
      "src/make.ts": 'export { createElement as make } from "./all.ts";',
    },
  ],
  [
    "a package",
    true,
    {
      "src/App.uix": app('import { make } from "maker";', "make(View, given)"),
      "node_modules/maker/index.js": 'export { jsx as make } from "tercet/jsx-runtime";',
    },
  ],
])("with props from %s, code for props that the app never names is kept: %s", async (_, isKept, files) => {
  expect((await scriptOf(files)).includes("arrowFocus")).toBe(isKept);
});
