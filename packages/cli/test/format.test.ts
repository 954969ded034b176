import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { appBin, repository, run, succeed } from "../../../test/rigs/processes.ts";
import { projectWith } from "../../jsx-plugin/test/project.ts";

const UNTIDY = `/** Rows. */
export   default component   List<T>(items:T[], /** Its id. */ "data-id"   as id?:string, class as kind = "a", // why
 ...rest:ViewProps):Item{ const same = <U,>(x:U)=>x; return <View>component X(</View>}
hook useA(a:number) { return "hook useB(" }
// prettier-ignore
hook   useB( a ) { }
`;
const TIDY = `/** Rows. */
export default component List<T>(
  items: T[],
  /** Its id. */ "data-id" as id?: string,
  class as kind = "a", // why
  ...rest: ViewProps
): Item {
  const same = <U,>(x: U) => x;
  return <View>component X(</View>;
}
hook useA(a: number) {
  return "hook useB(";
}
// prettier-ignore
hook   useB( a ) { }
`;

function setUp(files: Record<string, string | Uint8Array>) {
  const project = projectWith(files);
  onTestFinished(project.remove);
  return {
    cwd: project.path,
    format: (...words: string[]) => run(process.execPath, [appBin, "format", ...words], { cwd: project.path }),
    read: (name: string) => readFileSync(path.join(project.path, name)),
  };
}

test("app format tidies sources once, in their own encoding, and leaves broken and ignored ones alone", async () => {
  const windows = (text: string) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
  const untouched = { "src/broken.uix": "component  A( {", "src/skipped.uix": UNTIDY, "node_modules/a/a.uix": UNTIDY };
  const { format, read } = setUp({
    ...untouched,
    ".prettierignore": "skipped.uix",
    "src/a.uix": UNTIDY,
    "src/b.uix": windows(UNTIDY),
    "src/c.ts": "let a=1",
  });
  expect(await format("--check", "src/a.uix")).toMatchObject({ code: 1, stdout: "Not formatted: src/a.uix\n" });
  expect(String(read("src/a.uix"))).toBe(UNTIDY);

  expect(await format()).toMatchObject({ code: 1, stderr: expect.stringContaining("src/broken.uix:1:16") });
  expect([String(read("src/a.uix")), read("src/b.uix"), String(read("src/c.ts"))]).toEqual([
    TIDY,
    windows(TIDY),
    "let a = 1;\n",
  ]);
  for (const [name, text] of Object.entries(untouched)) expect(String(read(name))).toBe(text);
  expect(await format("--check", "src/a.uix", "src/b.uix")).toMatchObject({ code: 0, stdout: "" });
});

test("stock Prettier formats with tercet/prettier, and agrees with app format on the settings", async () => {
  const { cwd, format, read } = setUp({
    ".prettierrc.json": '{ "plugins": ["tercet/prettier"], "semi": false }',
    "a.uix": UNTIDY,
  });
  const stock = await succeed(
    process.execPath,
    [path.join(repository, "node_modules/prettier/bin/prettier.cjs"), "a.uix"],
    { cwd },
  );
  await format();
  expect([stock, String(read("a.uix"))]).toEqual(Array(2).fill(TIDY.replaceAll(";\n", "\n")));
});
