import fc from "fast-check";
import { transformSync } from "esbuild";
import { format } from "prettier";
import { expect, test } from "vitest";
import { compile, CompileError, prettierPlugin } from "../src/index.ts";
import { project } from "../src/projection/project.ts";
import { errorOf, load, mountTexts } from "./run.ts";

const seed = 20_261;
const pick = fc.constantFrom;

const attributes = fc
  .subarray([
    ' label="a &amp; 😀"',
    " style={{ gap: GAP }}",
    " id={n}",
    ' data-x="component X("',
    " {...extra}",
    " tone={[{ a: 1 }, n]}",
  ])
  .map((parts) => parts.join(""));
const { element } = fc.letrec<{ element: string; child: string }>((tie) => ({
  element: fc
    .tuple(pick("View", "Card", "Counter", ""), attributes, fc.array(tie("child"), { maxLength: 3 }))
    .map(([tag, given, children]) => `<${tag}${tag && given}>${children.join("")}</${tag}>`),
  child: fc.oneof(
    { maxDepth: 3 },
    pick(
      "hook useX() ",
      "\n  text\n",
      "{n}",
      "{GAP}",
      "{/* component C() */}",
      "<Counter />",
      "<Card label='s' style={{ gap: 1 }} />",
    ),
    tie("element"),
    tie("element").map((inner) => `{n % 2 === 1 && ${inner}}`),
    fc.tuple(tie("element"), tie("element")).map(([a, b]) => `{n > 1 ? ${a} : ${b}}`),
    tie("element").map((inner) => `{[1, 2].slice(n % 2).map((GAP) => ${inner})}`),
  ),
}));
const programs = element.map(
  (tree) => `import { type Children, signal, useEffect, useState, View } from "tercet";
export const step = signal(0), effects: string[] = [];
const GAP = 2;
/** Counts. */
hook useSerial(): number {
  const [serial] = useState(() => effects.push("mount"));
  useEffect(() => () => void effects.push("unmount " + serial), []);
  return serial;
}
component Counter(children?: Children) { return <View>#{useSerial()}{children}</View>; }
component Card<T>(label: string = "none", "data-x" as x?: T, /* rest */ ...rest: object) { return <View {...rest} label={label + x} />; }
component App(extra: object = { role: "note" }) {
  const n = step.get();
  return ${tree};
}
export default <App />;
`,
);

function history(source: string, options: object) {
  const { default: app, step, effects } = load(source, options);
  const mounted = mountTexts(app);
  const describe = ({ text, props, children }) => text ?? [{ ...props, children: undefined }, children.map(describe)];
  const frames = [0, 1, 2, 3].map((n) => (mounted.after(() => step.set(n)), describe(mounted.root)));
  return { frames, effects };
}

test("hoisted, plain and development output show the same, and keep the same state", () => {
  const property = fc.property(programs, (source) => {
    const plain = history(source, { hoist: false });
    expect(history(source, { hoist: true })).toEqual(plain);
    expect(history(source, { development: true })).toEqual(plain);
  });
  fc.assert(property, { seed, numRuns: 60 });
});

test("formatting is idempotent, and keeps comments and meaning", async () => {
  const reformat = (source: string) => format(source, { parser: "uix", plugins: [prettierPlugin] });
  const comments = (source: string) => source.match(/\/\*.*?\*\//g);
  const text = (source: string) => mountTexts(load(source).default).text().replace(/ +/g, " ");
  const property = fc.asyncProperty(programs, async (source) => {
    const once = await reformat(source);
    expect(await reformat(once)).toBe(once);
    expect([comments(once), text(once)]).toEqual([comments(source), text(source)]);
  });
  await fc.assert(property, { seed, numRuns: 25 });
});

const fragments = pick(
  ..."{}()<>[]\"'`/\\,:=?.;\n😀\0",
  "component ",
  "hook ",
  " as ",
  "...",
  "/*",
  "</",
  "${",
  "export ",
  "useA()",
  "return ",
  "",
);
const mutants = fc
  .tuple(programs, fc.array(fc.tuple(fc.nat(), fc.nat(12), fragments), { minLength: 1, maxLength: 3 }))
  .map(([source, edits]) =>
    edits.reduce(
      (text, [at, cut, put]) => text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut),
      source,
    ),
  );

test("a damaged program gives output or a located error, and always a sound projection", () => {
  const outcomes = new Set();
  const property = fc.property(mutants, (source) => {
    try {
      const { code, map } = compile(source, { filename: "a.uix", development: true, refresh: true, target: "web" });
      expect(map.mappings).not.toBe("");
      expect(() => transformSync(code, { loader: "ts" })).not.toThrow();
      outcomes.add("output");
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      expect(source.split("\n")[error.line - 1]!.length).toBeGreaterThanOrEqual(error.column - 1);
      outcomes.add("error");
    }
    const { text, pieces } = project(source, "a.uix");
    const unsound = pieces.filter(({ at, length, from, kind }) =>
      kind === "made"
        ? from.start < 0 || from.end > source.length
        : text.slice(at, at + length) !== source.slice(from.start, from.end),
    );
    expect(unsound).toEqual([]);
  });
  fc.assert(property, { seed, numRuns: 400 });
  expect(outcomes.size).toBe(2);
});

const nested = (open: string, close: string, depth: number) =>
  `export default ${open.repeat(depth)}1${close.repeat(depth)};`;

test("nesting up to the limit compiles and projects", () => {
  const source = nested("<A>", "</A>", 200);
  expect(errorOf(source)).toBeUndefined();
  expect(project(source, "a.uix").problems).toEqual([]);
});

test.each([
  ["<A>", "</A>", 201],
  ["<A>", "</A>", 100_000],
  ["[", "]", 201],
  ["(", ")", 100_000],
])("%s%s nested %i deep is refused at the place where it passes the limit", (open, close, depth) => {
  const error = errorOf(nested(open, close, depth))!;
  expect([error.reason.includes("more than 200 levels"), error.column]).toEqual([true, 16 + 200 * open.length]);
});

test("long flat chains and lists are not nesting", () => {
  expect(
    errorOf(`component A() { return <A>${"<A />".repeat(20_000)}{1${" + useA()".repeat(1000)}}</A>; }`),
  ).toBeUndefined();
});

test("ambiguities that would take the parser years are refused", () => {
  expect(errorOf(nested("a<b<{[", "]:1}", 60))!.reason).toContain("too many ambiguous");
});

test("a file past the size limit is refused", () => {
  expect(errorOf(" ".repeat(8 * 1024 * 1024 + 1))!.reason).toContain("the limit is 8388608");
});
