import { execFileSync } from "node:child_process";
import { buildPeer } from "../harness/bundles.mjs";
import { interleave, pick, report, requireSame } from "../harness/compare.mjs";

export async function run() {
  const side = async (name) => {
    const bundle = await buildPeer(`signals/${name}.mjs`);
    return () => JSON.parse(execFileSync(process.execPath, [bundle], { encoding: "utf8" }));
  };
  const results = await interleave(
    { Tercet: await side("tercet"), "@preact/signals-core": await side("preact") },
    9,
    0,
  );
  requireSame(
    "What the effects saw",
    pick(results, ({ seen }) => seen),
  );
  for (const graph of ["wide", "deep", "diamond"]) {
    report(
      `Signals: a write to a ${graph} graph of 1,000 computeds`,
      "µs",
      pick(results, (one) => one.microseconds[graph]),
      1.1,
    );
  }
}
