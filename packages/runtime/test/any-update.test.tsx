import fc from "fast-check";
import { type Children, ErrorBoundary, Fragment, Portal, signal, useEffect, useIdentity } from "tercet";
import { expect, test, vi } from "vitest";
import { Box, mountRecorded, type TestNode } from "./recording-host.ts";

type Plan = null | string | { kind: string; key: number | undefined; cell: number; children: Plan[] };

const CELLS = 3;
const KINDS = ["box", "box", "component", "fragment", "array", "portal", "cell", "movable", "boundary"];

const { plan } = fc.letrec<{ plan: Plan }>((tie) => ({
  plan: fc.oneof({ maxDepth: 4, depthSize: "large" }, fc.constantFrom(null, "a", "b"), {
    weight: 5,
    arbitrary: fc.record({
      kind: fc.constantFrom(...KINDS),
      key: fc.option(fc.nat(4), { nil: undefined }),
      cell: fc.nat(CELLS - 1),
      children: fc.array(tie("plan"), { maxLength: 4 }),
    }),
  }),
}));

/** Portals are shown in the order they were mounted, so their content is compared as a set. */
function shape(node: TestNode): unknown {
  const shapes = node.children.map((child) => ({
    portal: child.props.id === "portal",
    shape: child.text ?? [child.props.id, shape(child)],
  }));
  const sent = shapes.filter(({ portal }) => portal).map((child) => JSON.stringify(child.shape));
  return [shapes.filter(({ portal }) => !portal).map((child) => child.shape), sent.sort()];
}

function mountPlan(first: Plan, firstCells: number[]) {
  const current = signal(first);
  const cells = firstCells.map((value) => signal(value));
  const live = { effects: 0 };
  function Wrapper({ children }: { children?: Children }) {
    useEffect(() => (live.effects++, () => live.effects--), []);
    return children;
  }
  const Cell = ({ at, children }: { at: number; children: Children[] }) => children.slice(cells[at]!.get());
  function Thrower(): Children {
    throw new Error("planned");
  }
  function App() {
    const unused = [useIdentity(), useIdentity(), useIdentity()];
    const build = (node: Plan): Children => {
      if (node === null || typeof node === "string") return node;
      const identity = node.kind === "movable" ? unused.pop() : undefined;
      const children = node.children.map(build);
      const { key } = node;
      if (node.kind === "box")
        return (
          <Box key={key} id={node.cell}>
            {children}
          </Box>
        );
      if (node.kind === "fragment") return <Fragment key={key}>{children}</Fragment>;
      if (node.kind === "portal")
        return (
          <Portal key={key}>
            <Box id="portal">{children}</Box>
          </Portal>
        );
      if (node.kind === "cell")
        return (
          <Cell key={key} at={node.cell}>
            {children}
          </Cell>
        );
      if (node.kind === "boundary")
        return (
          <ErrorBoundary key={key} fallback={children}>
            <Box>
              <Wrapper />
              <Thrower />
            </Box>
          </ErrorBoundary>
        );
      return node.kind === "array" ? children : <Wrapper key={identity ?? key}>{children}</Wrapper>;
    };
    return build(current.get());
  }
  return { ...mountRecorded(<App />), current, cells, live };
}

test("any sequence of updates gives the same tree as a fresh render, with the same effects alive", () => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const step = fc.record({
    next: fc.option(plan, { nil: undefined, freq: 3 }),
    cell: fc.nat(CELLS - 1),
    value: fc.nat(2),
  });
  fc.assert(
    fc.property(plan, fc.array(step, { maxLength: 6 }), (first, steps) => {
      const app = mountPlan(first, [0, 0, 0]);
      for (const { next, cell, value } of steps) {
        app.after(() => {
          if (next !== undefined) app.current.set(next);
          app.cells[cell]!.set(value);
        });
        const fresh = mountPlan(
          app.current.peek(),
          app.cells.map((each) => each.peek()),
        );
        expect([shape(app.root), app.live]).toEqual([shape(fresh.root), fresh.live]);
      }
      app.job.disable();
      expect([app.tree(), app.live.effects]).toEqual(["", 0]);
    }),
    { seed: 4, numRuns: 800 },
  );
});

test("any reordering takes exactly as many moves as there are nodes outside a longest ordered run", () => {
  const ids = fc.shuffledSubarray(Array.from({ length: 14 }, (_, id) => id));
  fc.assert(
    fc.property(ids, ids, (before, after) => {
      const order = signal(before);
      const app = mountRecorded(order.map((all) => all.map((id) => <Box key={id} id={id} />)));
      const moves = app.after(() => order.set(after)).filter((operation) => operation.startsWith("move"));
      const positions = after.map((id) => before.indexOf(id)).filter((at) => at >= 0);
      const longest: number[] = [];
      for (const position of positions)
        longest.push(1 + Math.max(0, ...longest.filter((_, at) => positions[at]! < position)));
      expect([app.tree(), moves.length]).toEqual([after.join(" "), positions.length - Math.max(0, ...longest)]);
    }),
    { seed: 5, numRuns: 300 },
  );
});
