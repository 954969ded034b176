import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, test } from "vitest";
import { compile, decodeSource, encodeLike } from "../src/index.ts";
import { errorOf, evaluate, load, shown } from "./run.ts";

test("props may be required, optional, defaulted, renamed, quoted or gathered", () => {
  const { Show } = load(`
    export component Show<T extends (a: string) => void>(
      a: Map<string, T>, b?: number, c: string = ", \\"x\\" as y:", "data-id" as id: string = a + "!",
      /** a comment, with a comma */ class as kind?: string, 'aria-x'?: string, ...rest: Other
    ) { return [a, b, c, id, kind, rest]; }`);
  expect(Show({ a: "A", class: "K", "aria-x": 1, z: 2 })).toEqual(["A", undefined, ', "x" as y:', "A!", "K", { z: 2 }]);
  expect(Show({ a: "A", b: 1, c: "C", "data-id": "I" })).toEqual(["A", 1, "C", "I", undefined, {}]);
});

test.each([true, false])("a prop may have any name (development: %s)", (development) => {
  const source = `
    component Item() { return "i"; }
    component Odd(component: string, props: string, hook: string, key: string, _$jsx: string, _$0: string, Odd: string,
      __proto__: string, Item: string, children: Item) {
      return <>{component}{props}{hook}{key}{_$jsx}{_$0}{Odd}{__proto__}{Item}{children}</>;
    }
    export default <Odd component="1" props="2" hook="3" key="4" _$jsx="5" _$0="6" Odd="7" __proto__="8" Item="9"><Item /></Odd>;`;
  expect(shown(load(source, { development }).default)).toBe("123456789i");
});

test("declarations hoist, and may be default or namespaced exports", () => {
  const module = load(
    `export const early = <App />;
     export default component App() { return <Parts.Word word={useWord()} />; }
     hook useWord(): string { return "hi"; }
     namespace Parts { export component Word(word: string) { return word; } }`,
    { development: true },
  );
  expect([shown(module.early), module.default.name]).toEqual(["hi", "App"]);
});

test("the words component and hook mean nothing outside a declaration", () => {
  const source = `
    // component A(
    /* hook useB() { */
    const component = (x) => x, hook = { component };
    let A = 1
    component
    A
    export const all = ["component C(\\"a\\" as b: 1)", 'hook useD(', \`component E(\${component (1)}\`, /hook useF(x)/.source,
      <>component G() hook useH(a as b)</>.props.children, hook.component(2), (component as (x) => 1)(3), "component" in (hook)];
    export component Real() { return "hook useI("; }`;
  const { all, Real } = load(source);
  expect(all).toEqual([
    'component C("a" as b: 1)',
    "hook useD(",
    "component E(1",
    "hook useF(x)",
    "component G() hook useH(a as b)",
    2,
    3,
    true,
  ]);
  expect(Real()).toBe("hook useI(");
});

test.each([
  "<A a b='&amp;\\n' c={1} d=<A /> data-e='x' f:g='y' />",
  "<A {...{ a: 1 }} a={2} key='k' {...{ b: 3 }} />",
  "<div a-b='c'><my-tag /></div>",
  "<A key={1}>{/* nothing */}</A>",
  "<A>\n  one\n  two &lt; &#x1F600;  \n\n  {1} {2}&nbsp;\n\t<A />\n</A>",
  "<A>\r\n  one \r\n  &#32;two\r\n</A>",
  "<><A children='a'>b</A>{[1, 2]}{// c\n 3}</>",
  "<B.C<string> a={(1, 2)} />",
  "<A a={(<T,>(x: T) => x)(1) satisfies number} />",
  "(function () { return<A/> })()",
  "(() => { enum E { a } abstract class K { accessor?: 1; static #a = <A e={E.a} />; static b = K.#a } return K.b })()",
])("as in a .tsx file: %s", (expression) => {
  const source = `const A = "a" as never, B = { C: "c" as never }; export default ${expression};`;
  expect(load(source).default).toEqual(evaluate(source).default);
});

test("a key after a spread works when another compiler builds the JSX", () => {
  const { default: element } = evaluate(`const A = () => 1, p = { a: 1 }; export default <A {...p} key="k">b</A>;`);
  expect([element.key, element.props]).toEqual(["k", { a: 1, children: "b" }]);
});

test("a shebang and directives stay first", () => {
  const { code } = compile(`#!/usr/bin/env node\n"use strict"\nexport default <></>`, { filename: "a.uix" });
  expect(code).toMatch(/^#!\/usr\/bin\/env node\n"use strict"\nimport /);
});

test("JSX that names another import source is left alone", () => {
  const source = `/** @jsxImportSource preact */\nexport default <div />;`;
  expect(compile(source, { filename: "a.tsx" }).code).toBe(source);
});

const SAVED = `hook useA() {}\ncomponent A() {\n  return <A a="x\n y" b={"😀" + marker}>\n    é\n    b\n  </A>;\n}\nexport default A;\n`;
const utf16 = (text: string) => Buffer.from(text, "utf16le");

test.each([
  ["plain", Buffer.from(SAVED)],
  ["with a BOM", Buffer.from(`\ufeff${SAVED}`)],
  ["with CRLF", Buffer.from(SAVED.replaceAll("\n", "\r\n"))],
  ["in UTF-16", utf16(`\ufeff${SAVED}`)],
  ["in big-endian UTF-16", utf16(`\ufeff${SAVED}`).swap16()],
  ["in UTF-16 with no BOM", utf16(SAVED)],
])("a source saved %s compiles alike, and maps right after an emoji", (_, bytes) => {
  const { code, map } = compile(decodeSource(bytes), { filename: "a.uix" });
  expect(evaluate(code, {}, { marker: "!" }).default().props).toEqual({ a: "x\n y", b: "😀!", children: "é b" });
  const before = code.slice(0, code.indexOf("marker")).split("\n");
  const generated = { line: before.length, column: before.at(-1)!.length };
  expect(originalPositionFor(new TraceMap(map), generated)).toMatchObject({ source: "a.uix", line: 4, column: 14 });
  expect(Buffer.from(encodeLike(bytes, decodeSource(bytes)))).toEqual(bytes);
});

test("another encoding is refused at the first character that shows it", () => {
  expect(() => decodeSource(Buffer.from("a;\n'é'", "latin1"), "a.uix")).toThrow(
    "a.uix:2:2  This file is not valid UTF-8.",
  );
});

test("an error has a place, a cause, a remedy and a frame", () => {
  expect(errorOf(`component A(on: boolean) {\n  if (on) useState(0);\n}\n`)!.message).toBe(
    [
      "a.uix:2:11  useState is called in a condition.",
      "Hooks must run in the same order on every render. Move it to the top of A.",
      "",
      "  1 | component A(on: boolean) {",
      "> 2 |   if (on) useState(0);",
      "    |           ^^^^^^^^",
      "  3 | }",
    ].join("\n"),
  );
});

test.each([
  ["component A() { a && |useB(); }", "in a condition"],
  ["component A() { return a ? 1 : |useB(); }", "in a condition"],
  ["component A() { switch (a) { case 1: |useB(); } }", "in a condition"],
  ["component A() { a?.(|useB()); }", "in a condition"],
  ["component A() { a ??= |useB(); }", "in a condition"],
  ["component A(b: number = |useB()) {}", "in a condition"],
  ["component A() { for (const a of b) |useB(); }", "in a loop"],
  ["hook useA() { do { |useB(); } while (a); }", "in a loop"],
  ["component A() { try { |useB(); } catch {} }", "in a try"],
  ["component A() { useEffect(() => { |useB(); }); }", "in a callback"],
  ["component A() { return <B c={a.map(() => |useB())} />; }", "in a callback"],
  ["hook useZ() {} component A() { if (a) return null; |useB(); }", "after an early return"],
  ["|useB();", "outside a component or hook"],
  ["function plain() { |useB(); }", "outside a component or hook"],
  ["class K { a = |useB(); }", "outside a component or hook"],
  ['import { useState as state } from "tercet"; |state(1);', "useState is called outside"],
  ['import * as ui from "tercet"; |ui.useState(1);', "useState is called outside"],
  ["function Plain() { if (a) |useB(); }", "in a condition"],
  ["hook |count() {}", "Name it useCount"],
  ["hook |user() {}", 'must start with "use" and a capital'],
  ["component |card() {}", "Name it Card"],
  ["component A() { component |B() {} }", "B is declared inside A"],
  ["component A() {} component B() { return |A(); }", "Write <A />"],
  ["const a = |component A() {};", "a declaration, not a value"],
  ["async |component A() {}", "async"],
  ["|component A();", "no body"],
  ["component A(|{ a }: Props) {}", "cannot be destructured"],
  ['component A(a: 1, |"a" as b: 1) {}', "two props named a"],
  ['import { asset } from "tercet"; |asset(name);', "string literal"],
  ['hook useA() { "😀"; }\nhook useB() { "😀"; 1 + |; }', "Unexpected token"],
])("%s is an error: %s", (marked, words) => {
  const error = errorOf(marked.replace("|", ""))!;
  const before = marked.slice(0, marked.indexOf("|")).split("\n");
  expect(error.message).toContain(words);
  expect([error.line, error.column]).toEqual([before.length, before.at(-1)!.length + 1]);
});

test.each([
  "component A() { if (useB()) return useC; }",
  "component A() { const f = () => { return 1; }; return <B c={useB() && 1} />; }",
  "component A() { for (const a of useB()) a; { useC(); } }",
  "component A() {} component B(A: () => 1) { return A(); }",
  "function Plain() { useB(); } const useC = () => useB(); export default () => useB();",
  'import { component } from "tercet"; export const a = component((props) => useB());',
  "vi.useFakeTimers(); user(); use(1);",
])("%s is allowed", (source) => {
  expect(errorOf(source)).toBeUndefined();
});

test.each(["class A {}", "const A = 1;", "{ var A; }"])("a component's body may reuse its name: %s", (statement) => {
  expect(shown(load(`component A() { ${statement} return "a"; } export default <A />;`).default)).toBe("a");
});
