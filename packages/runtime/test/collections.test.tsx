import fc from "fast-check";
import { batch, For, seq, signal, table, useState } from "tercet";
import { expect, test, vi } from "vitest";
import { Box, mountRecorded } from "./recording-host.ts";

const range = (length: number) => Array.from({ length }, (_, at) => at);

test("row handles stay valid as other rows come and go", () => {
  const letters = table(["b"]);
  const d = letters.append("d");
  const a = letters.prepend("a");
  const c = d.insertBefore("c");
  d.insertAfter("e");
  a.remove();
  a.remove();
  c.update((letter) => letter.toUpperCase());
  expect([[...letters].join(""), letters.length, letters.at(-1), d.index(), a.index()]).toEqual([
    "bCde",
    4,
    "e",
    2,
    -1,
  ]);
  expect(() => a.insertAfter("x")).toThrow("This row was removed");
  letters.clear();
  expect([letters.length, d.index()]).toEqual([0, -1]);
});

test.each([1024, 65_536])("one change among %i rows costs one transform and O(log n) combines", (size) => {
  const numbers = table(range(size));
  const calls = { transform: 0, keep: 0, combine: 0 };
  const total = numbers
    .map((n) => (calls.transform++, n * 2))
    .filter((n) => (calls.keep++, n % 3 !== 0))
    .reduce((a, b) => (calls.combine++, a + b), 0);
  total.get();
  const middle = numbers.rows()[size / 2]!;
  for (const change of [
    () => middle.set(1),
    () => middle.insertAfter(2),
    () => numbers.append(4),
    () => middle.remove(),
  ]) {
    Object.assign(calls, { transform: 0, keep: 0, combine: 0 });
    change();
    expect(total.get()).toBe([...numbers].filter((n) => n % 3).reduce((sum, n) => sum + n * 2, 0));
    expect(Math.max(calls.transform, calls.keep)).toBeLessThanOrEqual(1);
    expect(calls.combine).toBeLessThanOrEqual(2 * Math.log2(size));
  }
});

test("a filter follows the signals that it reads, row by row", () => {
  const tasks = range(100).map(() => ({ done: signal(false) }));
  const keep = vi.fn((task: (typeof tasks)[0]) => task.done.get());
  const done = table(tasks).filter(keep);
  expect(done.length).toBe(0);
  tasks[40]!.done.set(true);
  expect([done.length, done.rows()[0]!.index(), keep.mock.calls.length]).toEqual([1, 40, 101]);
});

test("a seq never changes, and reuses the work done for the parts that it shares", () => {
  const combine = vi.fn((a: number, b: number) => a + b);
  const double = vi.fn((n: number) => n * 2);
  let numbers = seq<number>();
  for (const n of range(4096)) numbers = numbers.concat(seq([n]));
  expect(numbers.map(double).reduce(combine, 0)).toBe(4096 * 4095);
  combine.mockClear();
  double.mockClear();
  const edited = numbers.slice(0, 1000).concat(seq([0]), numbers.slice(1001));
  expect(edited.map(double).reduce(combine, 0)).toBe(4096 * 4095 - 2000);
  expect([double.mock.calls.length, numbers.at(1000)]).toEqual([1, 1000]);
  expect(combine.mock.calls.length).toBeLessThanOrEqual(4 * 12);
});

test("For touches one row for one edit among 100,000, and reads no other", () => {
  const numbers = table(range(100_000));
  const show = vi.fn((n: number) => <Box id={n} />);
  const app = mountRecorded(
    <>
      <Box id="head" />
      <For each={numbers}>{show}</For>
    </>,
  );
  const row = numbers.rows()[50_000]!;
  show.mockClear();
  expect(app.after(() => row.insertAfter(-1))).toEqual(["create -1", "insert -1 in root at 50002"]);
  expect(app.after(() => numbers.prepend(-2))).toEqual(["create -2", "insert -2 in root at 1"]);
  expect(app.after(() => row.set(-3))).toEqual(["update -3 id=-3"]);
  expect(app.after(() => row.remove())).toEqual(["remove -3 from root at 50002"]);
  expect(show.mock.calls.map(([n]) => n)).toEqual([-1, -2, -3]);
});

test("For keeps an array's items by identity", () => {
  const [a, b] = [{ id: "a" }, { id: "b" }];
  const items = signal([a, b]);
  const app = mountRecorded(<For each={items}>{(item) => <Box id={item.id} />}</For>);
  expect(app.after(() => items.set([b, a]))).toEqual(["move b from 1 to 0"]);
});

test("any edits to a table give what an array would, in its views and on screen, and rows keep their state", () => {
  const edit = fc.tuple(fc.constantFrom("before", "after", "set", "remove", "append", "prepend"), fc.nat(), fc.nat(11));
  fc.assert(
    fc.property(fc.nat(40), fc.array(fc.array(edit, { maxLength: 6 }), { maxLength: 12 }), (size, frames) => {
      const model = range(size);
      const numbers = table(model);
      const kept = numbers.filter((n) => n % 4 !== 0);
      const joined = kept.map(String).reduce((a, b) => `${a},${b}`, "");
      function Row({ n, row }: { n: number; row: object }) {
        expect(useState(() => row)[0]).toBe(row);
        return range(n % 3).map(() => <Box id={n} />);
      }
      const app = mountRecorded(
        <Box id="list">
          [<For each={kept}>{(n, row) => <Row n={n} row={row} />}</For>]
        </Box>,
      );
      for (const edits of frames) {
        app.after(() =>
          batch(() => {
            for (const [kind, pick, value] of edits) {
              const at = pick % model.length;
              const row = numbers.rows()[at];
              const edits = {
                prepend: () => (numbers.prepend(value), model.unshift(value)),
                append: () => (numbers.append(value), model.push(value)),
                before: () => (row!.insertBefore(value), model.splice(at, 0, value)),
                after: () => (row!.insertAfter(value), model.splice(at + 1, 0, value)),
                set: () => (row!.set(value), (model[at] = value)),
                remove: () => (row!.remove(), model.splice(at, 1)),
              };
              edits[row ? kind : "append"]();
            }
          }),
        );
        const expected = model.filter((n) => n % 4 !== 0);
        expect([[...numbers], numbers.rows().map((row) => row.index())]).toEqual([model, range(model.length)]);
        expect(joined.get()).toBe(expected.join());
        expect(app.tree()).toBe(`list(${['"["', ...expected.flatMap((n) => Array(n % 3).fill(n)), '"]"'].join(" ")})`);
      }
    }),
    { seed: 2, numRuns: 300 },
  );
});

test("For shows any arrangement of shared sequences, repeated parts included", () => {
  const part = fc.tuple(fc.nat(12), fc.nat(12));
  fc.assert(
    fc.property(fc.array(fc.array(part, { maxLength: 4 }), { maxLength: 8 }), (arrangements) => {
      const whole = seq(range(12));
      const shown = signal(whole);
      const app = mountRecorded(<For each={shown}>{(n) => <Box id={n} />}</For>);
      for (const parts of arrangements) {
        app.after(() => shown.set(seq<number>().concat(...parts.map(([from, to]) => whole.slice(from, to)))));
        expect(app.tree()).toBe(parts.flatMap(([from, to]) => range(12).slice(from, to)).join(" "));
      }
    }),
    { seed: 3, numRuns: 300 },
  );
});
