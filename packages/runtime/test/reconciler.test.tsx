import { type Children, signal, Text, useEffect, useRef, useState } from "tercet";
import { NestedHost } from "tercet/host";
import { afterEach, expect, test, vi } from "vitest";
import { createContext, useContext } from "@tercet/runtime";
import { Box, isCollected, mountRecorded, outline, recordingHost } from "./recording-host.ts";

afterEach(() => vi.restoreAllMocks());

function mountList(initial: string) {
  const order = signal(initial);
  const List = () =>
    order
      .get()
      .split("")
      .map((id) => <Box key={id} id={id} />);
  const app = mountRecorded(<List />);
  return { ...app, to: (next: string) => app.after(() => order.set(next)) };
}

test("a new tree is built from the leaves up and joins the root last", () => {
  expect(
    mountRecorded(
      <Box id="a">
        <Box id="b">hi</Box>
        {7}
      </Box>,
    ).firstOperations,
  ).toEqual([
    "create a",
    "create b",
    'create "hi"',
    'insert "hi" in b at 0',
    'create "7"',
    "insert b in a at 0",
    'insert "7" in a at 1',
    "insert a in root at 0",
  ]);
});

test.each([
  ["abcde", "adcbe", ["move d from 3 to 1", "move c from 3 to 2"]],
  ["abcde", "bcdea", ["move a from 0 to 4"]],
  ["abcde", "eabcd", ["move e from 4 to 0"]],
  ["abcde", "abde", ["remove c from root at 2"]],
  ["ab", "axb", ["create x", "insert x in root at 1"]],
  ["abc", "", ["remove c from root at 2", "remove b from root at 1", "remove a from root at 0"]],
  ["abc", "cxa", ["create x", "remove b from root at 1", "move c from 1 to 0", "insert x in root at 1"]],
])("from %s to %s takes the fewest operations", (before, after, operations) => {
  const list = mountList(before);
  expect(list.to(after)).toEqual(operations);
  expect(list.tree()).toBe(after.split("").join(" "));
});

test("swapping two keyed rows takes two moves and keeps their state", () => {
  let born = 0;
  const Row = ({ id }: { id: string }) => <Box id={`${id}${useState(() => ++born)[0]}`} />;
  const order = signal("abcde");
  const app = mountRecorded(order.map((ids) => ids.split("").map((id) => <Row key={id} id={id} />)));
  expect(app.after(() => order.set("ebcda"))).toEqual(["move e5 from 4 to 0", "move a1 from 1 to 4"]);
  expect(app.tree()).toBe("e5 b2 c3 d4 a1");
});

test("a list that goes from empty to filled lands between its siblings", () => {
  const items = signal<string[]>([]);
  const List = () => items.get().map((id) => <Box key={id} id={id} />);
  const app = mountRecorded(
    <>
      <Box id="head" />
      <List />
      <Box id="foot" />
    </>,
  );
  expect(app.after(() => items.set(["a", "b"]))).toEqual([
    "create a",
    "create b",
    "insert a in root at 1",
    "insert b in root at 2",
  ]);
  expect(app.tree()).toBe("head a b foot");
});

test("a child that comes and goes does not disturb the ones after it", () => {
  const shown = signal(false);
  const App = () => (
    <>
      {shown.get() && <Box id="a" />}
      <Box id="b" />
    </>
  );
  const app = mountRecorded(<App />);
  expect(app.after(() => shown.set(true))).toEqual(["create a", "insert a in root at 0"]);
  expect(app.after(() => shown.set(false))).toEqual(["remove a from root at 0"]);
});

test("children with one key are all shown, keep state in their order, and draw a warning", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const list = mountList("aab");
  const [first, second] = list.root.children;
  list.to("baa");
  expect(list.tree()).toBe("b a a");
  expect(list.root.children[1]).toBe(first);
  expect(list.root.children[2]).toBe(second);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/^Two <Box> siblings have the key "a"[^]*in <List>/)]]);
});

test("the host hears of changed and removed props only", () => {
  const props = signal<object>({ a: 1, b: 2, c: 3 });
  const app = mountRecorded(props.map((given) => <Box id="x" {...given} />));
  expect(app.after(() => props.set({ a: 1, b: 5 }))).toEqual(["update x b=5 c=undefined"]);
});

test("a component whose props are equal is skipped", () => {
  const count = signal(0);
  const Child = vi.fn(({ label }: { label: string }) => label);
  const App = () => (
    <>
      {count.get()}
      <Child label="same" />
    </>
  );
  const app = mountRecorded(<App />);
  expect(app.after(() => count.set(1))).toEqual(['text "0" to "1"']);
  expect(Child).toHaveBeenCalledTimes(1);
});

test("a signal given to a primitive updates that node and runs no component", () => {
  const width = signal(1);
  const App = vi.fn(() => (
    <Box id="a" width={width}>
      {width}
    </Box>
  ));
  const app = mountRecorded(<App />);
  expect(app.after(() => width.set(2))).toEqual(["update a width=2", 'text "1" to "2"']);
  expect(App).toHaveBeenCalledTimes(1);
});

test("a component does not run when a computed that it read comes out the same", () => {
  const count = signal(1);
  const positive = count.map((n) => n > 0);
  const App = vi.fn(() => String(positive.get()));
  const app = mountRecorded(<App />);
  app.after(() => count.set(2));
  expect(App).toHaveBeenCalledTimes(1);
  expect(app.after(() => count.set(-1))).toEqual(['text "true" to "false"']);
});

test.each([
  [{ a: 1 }, /An object cannot be shown, but <Box> has one/],
  [() => 1, /A function cannot be shown/],
  [Promise.resolve(), /Load data with useResource/],
])("a child that cannot be shown is named", (child, message) => {
  expect(() => mountRecorded(<Box>{child as never}</Box>)).toThrow(message);
});

test("a nested host renders its part of the tree, with context passing through", () => {
  const Name = createContext("nobody");
  const inner = recordingHost();
  const name = signal("Ada");
  const shown = signal(true);
  const Greeting = () => <Box id="greeting">{useContext(Name)}</Box>;
  const App = () => (
    <Name value={name.get()}>
      <Box id="outer">
        {shown.get() && (
          <NestedHost host={inner.host} root={inner.root}>
            <Greeting />
          </NestedHost>
        )}
      </Box>
    </Name>
  );
  const app = mountRecorded(<App />);
  expect([app.tree(), outline(inner.root)]).toEqual(["outer", 'greeting("Ada")']);
  expect(app.after(() => name.set("Alan"))).toEqual([]);
  expect(outline(inner.root)).toBe('greeting("Alan")');
  app.after(() => shown.set(false));
  expect(inner.log.at(-1)).toBe("remove greeting from root at 0");
});

test("an unmounted tree is collected, though its setter and the signal it read live on", async () => {
  const shown = signal(true);
  const outside = signal(0);
  const watched: WeakRef<object>[] = [];
  let keptSetter: unknown;
  function Inner() {
    const big = useRef({}).current;
    const node = useRef<object>(null);
    keptSetter = useState(0)[1];
    useEffect(() => void watched.push(new WeakRef(big), new WeakRef(node.current!)), []);
    return (
      <Box ref={node} width={outside.map((n) => [n, big].length)}>
        {outside.get()}
      </Box>
    );
  }
  const app = mountRecorded(
    shown.map(
      (on) =>
        on && (
          <Box>
            <Inner />
          </Box>
        ),
    ),
  );
  app.after(() => shown.set(false));
  expect(await isCollected(watched)).toEqual([true, true]);
  expect([typeof keptSetter, outside.peek(), app.tree()]).toEqual(["function", 0, ""]);
});

test("100,000 siblings mount, rotate with one move, and clear", () => {
  const ids = signal(Array.from({ length: 100_000 }, (_, id) => id));
  const app = mountRecorded(ids.map((all) => all.map((id) => <Box key={id} id={id} />)));
  expect(app.root.children).toHaveLength(100_000);
  expect(app.after(() => ids.update((all) => [...all.slice(1), 0]))).toEqual(["move 0 from 0 to 99999"]);
  expect(app.after(() => ids.set([]))).toHaveLength(100_000);
});

function Nest({ depth, children }: { depth: number; children?: Children }): Children {
  return depth === 0 ? (
    children
  ) : (
    <Box>
      <Nest depth={depth - 1}>{children}</Nest>
    </Box>
  );
}

test.each([1000, 4900])("a tree %i deep mounts, updates and cleans up", (depth) => {
  const text = signal("a");
  const cleanUp = vi.fn();
  const Leaf = () => (useEffect(() => cleanUp, []), text.get());
  const app = mountRecorded(
    <Nest depth={depth}>
      <Leaf />
    </Nest>,
  );
  expect(app.after(() => text.set("b"))).toEqual(['text "a" to "b"']);
  expect(app.after(app.job.disable)).toEqual(["remove box from root at 0"]);
  expect(cleanUp).toHaveBeenCalledTimes(1);
});

test("a component that renders itself for ever is stopped, and named", () => {
  expect(() => mountRecorded(<Nest depth={Infinity} />)).toThrow(/more than 10000 elements deep[^]*in <Nest>/);
});

test("a Text's only run is updated in place, gives way to other children, and is released", () => {
  const content = signal<Children>(1);
  const Label = () => content.get() !== false && <Text>{content.get()}</Text>;
  const app = mountRecorded(<Label />);
  const [first] = app.root.children[0].children;
  expect(app.after(() => content.set("1"))).toEqual([]);
  expect(app.after(() => content.set("a"))).toEqual(['text "1" to "a"']);
  app.after(() => content.set(["a", "b"]));
  expect([app.tree(), first.released]).toEqual(['text("a" "b")', true]);
  app.after(() => content.set("c"));
  expect(app.tree()).toBe('text("c")');

  app.after(() => content.set(false));
  app.after(() => content.set("d"));
  const [last] = app.root.children[0].children;
  expect(app.after(() => content.set(false))).toEqual(["remove text from root at 0"]);
  expect(last.released).toBe(true);
});

test("a component renders again when one undefined prop takes the place of another", () => {
  const given = signal<object>({ a: undefined });
  const Names = (props: object) => Object.keys(props).join();
  const Parent = () => <Names {...given.get()} />;
  const app = mountRecorded(<Parent />);
  app.after(() => given.set({ b: undefined }));
  expect(app.tree()).toBe('"b"');
});
