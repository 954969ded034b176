import { fork } from "node:child_process";
import { once } from "node:events";
import { buildPeer } from "../harness/bundles.mjs";
import { interleave, pick, report, requireSame } from "../harness/compare.mjs";

const GRAPHS = ["wide", "deep", "diamond"];
/** The optimiser and the heap's layout turn out a little differently in each process. */
const PROCESSES = 11;
const TURNS = 30;
const WARM_UP_TURNS = 10;

/**
 * One process for each bundle. They take turns of a few milliseconds, so that a machine whose speed drifts slows them
 * alike. A busy neighbour only ever adds time, so a process's figure for a graph is the lower quartile of its turns.
 */
async function measureOnce(bundles) {
  const children = Object.entries(bundles).map(([name, bundle]) => [name, fork(bundle)]);
  const figures = Object.fromEntries(children.map(([name]) => [name, {}]));
  try {
    for (const graph of GRAPHS) {
      const turnOf = (child) => async () => (child.send(graph), (await once(child, "message"))[0]);
      const sides = Object.fromEntries(children.map(([name, child]) => [name, turnOf(child)]));
      const turns = await interleave(sides, TURNS, WARM_UP_TURNS);
      requireSame(
        "What the effects saw",
        pick(turns, ({ seen }) => seen),
      );
      for (const [name, times] of Object.entries(pick(turns, ({ microseconds }) => microseconds))) {
        figures[name][graph] = times.toSorted((a, b) => a - b)[TURNS >> 2];
      }
    }
  } finally {
    for (const [, child] of children) child.kill();
  }
  return figures;
}

export async function run() {
  const bundles = {
    Tercet: await buildPeer("signals/tercet.mjs"),
    "@preact/signals-core": await buildPeer("signals/preact.mjs"),
  };
  const results = Object.fromEntries(Object.keys(bundles).map((name) => [name, []]));
  for (let count = 0; count < PROCESSES; count++) {
    for (const [name, figures] of Object.entries(await measureOnce(bundles))) results[name].push(figures);
  }
  for (const graph of GRAPHS) {
    const times = pick(results, (figures) => figures[graph]);
    report(`Signals: a write to a ${graph} graph of 1,000 computeds`, "µs", times, 1.1);
  }
}
