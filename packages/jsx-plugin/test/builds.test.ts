import { expect, test } from "vitest";
import { compile } from "../src/index.ts";
import { evaluate, load, mountTexts } from "./run.ts";

const COUNTED = `
  import { signal, Text, View } from "tercet";
  export const count = signal(0), runs = [];
  const GAP = 4;
  component Box(name: string, children?: unknown, style?: unknown) { runs.push(name); return <View style={style}>{children}</View>; }
  export component App() {
    const n = count.get();
    return <View>
      <Box name="static"><Text style={{ gap: GAP }}>a</Text></Box>
      <Box name={"sty" + "le"} style={[{ padding: -1, ":hover": { color: "red" } }]} />
      <Box name="changing">{n}</Box>
    </View>;
  }
  export default <App />;`;

test.each([
  [true, ["changing"]],
  [false, ["static", "style", "changing"]],
])("with hoisting %s, an update runs %j", (hoist, expected) => {
  const { default: app, count, runs } = load(COUNTED, { hoist });
  const mounted = mountTexts(app);
  runs.length = 0;
  mounted.after(() => count.set(1));
  expect([runs, mounted.text()]).toEqual([expected, "a1"]);
});

test("what may differ between renders is not hoisted", () => {
  const { make, bump } = load(`
    let Tag = "a", size = 1; const held = { size }, LIMIT = 1;
    export const bump = () => { Tag = "b"; size++; held.size++; };
    function A() {}
    export const make = (A, LIMIT) => [<Tag />, <A />, <B a={LIMIT} />, <B style={{ size }} />, <B style={{ ...held }} />, <B list={[]} />];
    function B() {}`);
  const before = make(1, 1);
  bump();
  const after = make(2, 2);
  expect(after.slice(0, 2).map(({ type }) => type)).toEqual(["b", 2]);
  expect(after.slice(2, 5).map(({ props }) => props)).toEqual([
    { a: 2 },
    { style: { size: 2 } },
    { style: { size: 2 } },
  ]);
  expect(after[5].props.list).not.toBe(before[5].props.list);
});

const PER_TARGET = `
  import { asset, platform as where } from "tercet";
  import { sdl } from "./DESKTOP.ts";
  import { both } from "./shared.ts";
  export const log = []
  where.select({ desktop: () => sdl(asset("./DESKTOP.png")), web: () => log.push("WEB"), default: () => log.push("TERMINAL") })()
  if (where.target === "desktop") log.push("DESKTOP", sdl); else if (where.target !== "web") log.push("TERMINAL"); else log.push("WEB");
  log.push(where.target == "desktop" || where.target === "terminal" ? both : "WEB", "desktop" === where.target && "DESKTOP");
  switch (where.target) { case "desktop": log.push("DESKTOP"); break; case "web": log.push("WEB"); break; default: log.push("TERMINAL"); }
  log.push(((where) => where.target)({ target: "shadowed" }), where.target, both);`;

test.each([
  ["web", /DESKTOP|TERMINAL/, ["WEB", "WEB", "WEB", false, "WEB", "shadowed", "web", "both"]],
  ["terminal", /DESKTOP|WEB/, ["TERMINAL", "TERMINAL", "both", false, "TERMINAL", "shadowed", "terminal", "both"]],
] as const)("a %s build holds no other target's branches, imports or assets", (target, others, log) => {
  const { code } = compile(PER_TARGET, { filename: "a.ts", target });
  expect(code).not.toMatch(others);
  expect(evaluate(code, { "./shared.ts": { both: "both" } }).log).toEqual(log);
});

test("asset() becomes an import", () => {
  const source = `import * as ui from "tercet"; export default () => [ui.asset("./a.png"), ui.asset("./b.txt", "text")];`;
  expect(load(source, {}, { "./a.png?asset": "A", "./b.txt?asset=text": "B" }).default()).toEqual(["A", "B"]);
});

function registrations(source: string, filename = "a.uix") {
  const found = {};
  const $tercetRefresh = (value, name, signature, hooks) =>
    (found[name] = { kind: typeof value, signature, hooks: hooks().map((hook) => hook.name) });
  evaluate(compile(source, { filename, refresh: true }).code, {}, { $tercetRefresh });
  return found;
}

test("hot reload hears of every component and hook, and of the hooks that each calls", () => {
  const found = registrations(`
    import { component, useState } from "tercet";
    hook useCount() { const [n] = useState(1); return n; }
    export component A(useGiven: () => void) { useCount(); useGiven(); }
    export const B = component(() => useCount());
    function helper() {}
    export default () => useCount();`);
  expect(found).toEqual({
    useCount: { kind: "function", signature: "useState{[n]}(1)", hooks: ["useState"] },
    A: { kind: "function", signature: "useCount{}()\nuseGiven{}()", hooks: ["useCount"] },
    B: { kind: "function", signature: "useCount{}()", hooks: ["useCount"] },
    default: { kind: "function", signature: "useCount{}()", hooks: ["useCount"] },
  });
});
