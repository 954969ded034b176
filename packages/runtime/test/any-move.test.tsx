import fc from "fast-check";
import {
  type Children,
  createContext,
  ErrorBoundary,
  For,
  Portal,
  signal,
  table,
  useContext,
  useIdentity,
  useState,
} from "tercet";
import { expect, test } from "vitest";
import { Box, mountRecorded, type TestNode } from "./recording-host.ts";

const KINDS = ["for", "boxed for", "portal", "reader"] as const;
const PLACES = ["bare", "box", "new box", "portal", "fallback"] as const;
const Place = createContext("");

const idsUnder = (node: TestNode): string[] =>
  node.children.flatMap((child) => [child.props.id as string, ...idsUnder(child)]).filter(Boolean);

test("lists, portals and readers of context keep their state through any moves, edits and errors", () => {
  const step = fc.record({
    moves: fc.array(fc.tuple(fc.nat(KINDS.length - 1), fc.nat(PLACES.length - 1)), { maxLength: 3 }),
    edits: fc.array(fc.tuple(fc.boolean(), fc.nat(5)), { maxLength: 3 }),
    breaks: fc.integer({ min: 0, max: 5 }).map((roll) => roll === 0),
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
      let made = 0;
      const rows = table([made++, made++]);
      const homes = KINDS.map(() => signal(0));
      const broken = signal(false);
      const mounts: string[] = [];
      function Kept({ id }: { id: string }) {
        useState(() => mounts.push(id));
        return <Box id={id} />;
      }
      const Reader = () => <Box id={`reader in ${useContext(Place)}`} />;
      const Fragile = () => (broken.get() ? JSON.parse("{") : null);
      const bare = (row: number) => <Kept id={`a${row}`} />;
      const boxed = (row: number) => <Kept id={`b${row}`} />;

      function Home({ at, things }: { at: number; things: Children[] }) {
        const here = things.filter((_, index) => homes[index].get() === at);
        const place = PLACES[at];
        if (place === "bare") return here;
        if (place === "portal") return <Portal>{here}</Portal>;
        if (place !== "fallback") return <Box key={place === "box" ? 0 : here.length}>{here}</Box>;
        return (
          <ErrorBoundary fallback={<Box>{here}</Box>}>
            {here.slice(0, 1)}
            <Box>
              <Fragile />
              {here.slice(1)}
            </Box>
          </ErrorBoundary>
        );
      }
      function App() {
        const things = [
          <For key={useIdentity()} each={rows} children={bare} />,
          <Box key={useIdentity()} children={<For each={rows} children={boxed} />} />,
          <Portal key={useIdentity()} children={<Kept id="sent" />} />,
          <Reader key={useIdentity()} />,
        ];
        return PLACES.map((place, at) => <Place value={place} children={<Home at={at} things={things} />} />);
      }

      const app = mountRecorded(<App />);
      for (const { moves, edits, breaks } of steps) {
        app.after(() => {
          for (const [thing, place] of moves) homes[thing].set(place);
          for (const [adds, index] of edits) {
            const row = rows.rows()[index % rows.length];
            if (!row) rows.append(made++);
            else if (adds) row.insertBefore(made++);
            else row.remove();
          }
          if (breaks) broken.set(true);
        });
        const shown = (start: string) => idsUnder(app.root).filter((id) => id.startsWith(start));
        expect([shown("a"), shown("b"), shown("sent"), shown("reader")]).toEqual([
          [...rows].map((row) => `a${row}`),
          [...rows].map((row) => `b${row}`),
          ["sent"],
          [`reader in ${PLACES[homes[3].peek()]}`],
        ]);
        expect(mounts).toEqual([...new Set(mounts)]);
      }
      app.job.disable();
      expect(app.tree()).toBe("");
    }),
    { seed: 4, numRuns: 400 },
  );
});
