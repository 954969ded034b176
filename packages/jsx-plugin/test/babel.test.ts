import { createRequire } from "node:module";
import { transformSync } from "@babel/core";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { transformSync as esbuild } from "esbuild";
import { expect, test } from "vitest";
import { repository } from "../../../test/rigs/processes.ts";
import { evaluate, shown } from "./run.ts";

const SOURCE = `import { Children, Text } from "tercet";
hook useName(): string { return "😀" + String("b"); }
/** Greets. */
component Hello(name: string = "a", children?: Children<Text>) {
  return <Text>{name as string}{useName()}</Text>;
}
export default <Hello />;
`;

// By its public name, and through \`require\`, as Babel loads a plugin that a configuration file names.
const plugin = createRequire(`${repository}/`).resolve("tercet/babel");
const babel = (source: string, filename: string | undefined, options = {}) =>
  transformSync(source, { filename, plugins: [plugin], babelrc: false, configFile: false, ...options })!;

test.each(["/a.uix", undefined])("alone, the plugin turns %s into JavaScript that runs", (filename) => {
  const code = babel(SOURCE, filename).code!;
  expect(() => esbuild(code, { loader: "js" })).not.toThrow();
  expect(code).toContain("/** Greets. */");
  expect(shown(evaluate(code).default)).toBe("a😀b");
});

test("Babel's map points into the source", () => {
  const { code, map } = babel(SOURCE, "/a.uix", { sourceMaps: true });
  const origin = (text: string) => {
    const before = code!.slice(0, code!.indexOf(text)).split("\n");
    const { line, column } = originalPositionFor(new TraceMap(map as never), {
      line: before.length,
      column: before.at(-1)!.length,
    });
    return SOURCE.split("\n")[line! - 1]!.slice(column!);
  };
  expect([origin("String("), origin("useName()]")]).toEqual(['String("b"); }', "useName()}</Text>;"]);
  expect(map!.sourcesContent).toEqual([SOURCE]);
});

test("the checks are there unless the environment or an option says production", () => {
  expect(babel(SOURCE, "/a.uix").code).toContain("checkProp");
  expect(babel(SOURCE, "/a.uix", { envName: "production" }).code).not.toContain("check");
  expect(babel(SOURCE, "/a.uix", { plugins: [[plugin, { development: false }]] }).code).not.toContain("check");
});

test("a .tsx file defines and uses components through the plain calls, with or without another TypeScript plugin", () => {
  const source = `import { component, Text } from "tercet";
    const Hello = component((props: { name: string }) => <Text>{props.name}</Text>);
    export default <Hello name="tsx" />;`;
  const typescript = [createRequire(import.meta.url).resolve("@babel/plugin-transform-typescript"), { isTSX: true }];
  for (const plugins of [[plugin], [plugin, typescript]]) {
    const code = babel(source, "/a.tsx", { plugins }).code!;
    expect([code.includes(": string"), shown(evaluate(code).default)]).toEqual([false, "tsx"]);
  }
});

test("a file that names another JSX import source keeps its JSX", () => {
  const source = "/** @jsxImportSource react */\nexport const a = <div>{useThing()}</div>;";
  expect(babel(source, "/a.tsx").code).toBe(source);
  expect(babel(source, "/a.uix").code).toBe(source);
});

test("errors carry a code frame", () => {
  expect(() => babel("component a() {}", "/a.uix")).toThrow(/a\.uix:1:11[^]*> 1 \| component a/);
});
