import { expect, test } from "vitest";
import { compile } from "../src/index.ts";
import { load, shown } from "./run.ts";

const MENU = `
  import { type Children } from "tercet";
  export component Item() { return "i"; }
  export component Divider() { return "-"; }
  export type Entry = Item | Divider;
  export component Menu(children: Children<Entry>) { return children; }`;

const APP = `
  import { type Children, createContext, For, signal, Text, View, type Style } from "tercet";
  import { Divider, type Entry, Item, Menu } from "./menu.uix";
  import type { Row } from "./database.ts";
  const Theme = createContext(0);
  component Other() { return "o"; }
  component Fancy(): Item { return <Item />; }
  component Fancier(): Fancy { return <Fancy />; }
  component Items(): Children<Item> { return [<Item />, <Fancy />]; }
  component Liar(): Item { return <Other /> as never; }
  component One(children: Item) { return children; }
  component Maybe(children?: Item) { return children; }
  component Pair(children: [Item, Divider]) { return children; }
  component Bar(tool: Item, style?: Style, row?: Row, entry?: Entry) { return tool; }
  component Label(children: Children<Text | string>) { return children; }
  export default JSX;`;

function render(jsx: string, development = true) {
  const menu = load(MENU, { development });
  return shown(load(APP.replace("JSX", jsx), { development }, { "./menu.uix": menu }).default);
}

test.each([
  ["<Menu><Item />{null}{false}{''}{[<Divider />]}<><Fancier /></><Items /></Menu>", "i-iii"],
  ["<Menu><Theme value={1}><Item /></Theme>{signal(<Item />)}<For each={[1]}>{() => <Divider />}</For></Menu>", "ii-"],
  ["<><One><Fancy /></One><Maybe /><Pair><Item /><Divider /></Pair></>", "ii-"],
  ["<Bar tool={<Item />} style={{}} row={1} entry={<Divider />} />", "i"],
  ["<Label>a<Text>b</Text></Label>", "ab"],
])("%s passes the checks", (jsx, text) => {
  expect(render(jsx)).toBe(text);
});

test.each([
  ["<Menu><Other /></Menu>", /<Menu> accepts Item or Divider, but was given <Other> at a\.uix:16:24/],
  ["<Menu>{[[<><Text /></>]]}</Menu>", /but was given <Text>/],
  ["<Menu>hello</Menu>", /but was given the text "hello"/],
  ["<Menu><Theme value={1}><Other /></Theme></Menu>", /but was given <Other>/],
  ["<Menu><For each={[1]}>{() => <Other />}</For></Menu>", /<Menu> accepts Item or Divider, but was given <Other>/],
  ["<Menu><Liar /></Menu>", /<Liar> promises to render one Item, but returned <Other>/],
  ["<One />", /<One> accepts one Item, but was given nothing/],
  ["<One><Item /><Item /></One>", /but was given a list of 2/],
  ["<One><Items /></One>", /but was given <Items>/],
  ["<Maybe><Divider /></Maybe>", /one Item or nothing, but was given <Divider>/],
  ["<Pair><Divider /><Item /></Pair>", /<Pair> accepts Item, then Divider, but was given <Divider>/],
  ["<Bar tool={<Other />} />", /The tool of <Bar> accepts one Item/],
  ["<Label><View /></Label>", /accepts Text or text, but was given <View>/],
  ["<Text><View /></Text>", /accepts text or Text, but was given <View>/],
])("%s fails in development, and is not checked in production", (jsx, message) => {
  expect(() => render(jsx)).toThrow(message);
  expect(() => render(jsx, false)).not.toThrow();
});

test("a component of the same name from another file is not the same component", () => {
  const [one, two] = [load(MENU, { development: true }), load(MENU, { development: true })];
  const source = `import { Menu } from "one"; import { Item } from "two"; export default <Menu><Item /></Menu>;`;
  expect(() => shown(load(source, { development: true }, { one, two }).default)).toThrow("but was given <Item>");
});

test("production code holds no checks, and development code loads no module that only types come from", () => {
  const source = APP.replace("JSX", "null");
  expect(compile(source, { filename: "a.uix" }).code).not.toMatch(/check|declare|jsx-dev/);
  expect(compile(source, { filename: "a.uix", development: true }).code).not.toMatch(/as \S+ from ".\/database/);
});

test("an HTML tag or a missing import is named where it is written", () => {
  expect(() => load("export default <div />;", { development: true })).toThrow("at a.uix:1:16 is <div>");
  expect(() => load("const A = {}; export default <A.B />;", { development: true })).toThrow("is undefined");
});

test("a development element knows where it was written", () => {
  const { default: element } = load("\n export default <></>;", { development: true });
  expect(element.source).toEqual({ fileName: "a.uix", lineNumber: 2, columnNumber: 17 });
});
