import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { appBin, repository, run, scratchFolder } from "./rigs/processes.ts";

const pages = [
  "README.md",
  ...readdirSync(path.join(repository, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (page: string) => readFileSync(path.join(repository, page), "utf8");

const folder = scratchFolder();
afterAll(folder.remove);

test("every code sample compiles and type-checks", async () => {
  const files: string[] = [];
  for (const page of pages) {
    const text = read(page);
    mkdirSync(path.join(folder.path, "src", page), { recursive: true });
    for (const sample of text.matchAll(/^```(?:tsx?|uix)\n([^]*?)^```/gm)) {
      // A sample may name its file in a first comment, for others to import. Blank lines keep the page's line numbers.
      const line = text.slice(0, sample.index).split("\n").length;
      const name = /^\/\/ (?:\S+\/)?([\w.-]+\.(?:uix|tsx?))\n/.exec(sample[1]!)?.[1] ?? `line-${line}.uix`;
      const file = path.join(
        "src",
        page,
        existsSync(path.join(folder.path, "src", page, name)) ? `${line}-${name}` : name,
      );
      writeFileSync(path.join(folder.path, file), `${"\n".repeat(line)}${sample[1]}\nexport {};\n`);
      files.push(file);
    }
  }
  mkdirSync(path.join(folder.path, "node_modules"));
  symlinkSync(repository, path.join(folder.path, "node_modules/tercet"));
  for (const name of ["@types", "vitest", "esbuild"])
    symlinkSync(path.join(repository, "node_modules", name), path.join(folder.path, "node_modules", name));
  writeFileSync(path.join(folder.path, "package.json"), '{ "type": "module" }');
  const config = JSON.parse(read("templates/_base/tsconfig.json"));
  config.compilerOptions.types = [...(config.compilerOptions.types ?? []), "node"];
  writeFileSync(path.join(folder.path, "tsconfig.json"), JSON.stringify(config));
  // Shows that the check looks at these files at all.
  writeFileSync(path.join(folder.path, "src/App.uix"), "export default component App() {\n  return <Missing />;\n}\n");

  const { stdout, stderr } = await run(process.execPath, [appBin, "check"], { cwd: folder.path });
  expect(files.length).toBeGreaterThan(10);
  expect((stdout + stderr).split("\n").filter((line) => /: error /.test(line))).toEqual([
    expect.stringMatching(/^src\/App\.uix\(2,\d+\).*Missing/),
  ]);
});

test.each(pages)("the links in %s lead somewhere", (page) => {
  const prose = read(page)
    .replace(/^```[^]*?^```/gm, "")
    .replace(/`[^`\n]*`/g, "");
  const links = [...prose.matchAll(/\]\((?!\w+:|#)([^)#]+)|src="([^"]+)"/g)].map((match) => match[1] ?? match[2]!);
  expect(links.filter((link) => !existsSync(path.join(repository, page, "..", link)))).toEqual([]);
});

test("the README lists every page", () => {
  expect(pages.slice(1).filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});
