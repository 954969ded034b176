import { fork } from "node:child_process";
import path from "node:path";
import tercet from "tercet/esbuild";
import { appBin, succeed } from "../../test/rigs/processes.ts";
import { tercetProject } from "../apps/many-components.mjs";
import { buildPeer } from "../harness/bundles.mjs";
import { interleave, median, report } from "../harness/compare.mjs";
import { writeProject } from "../harness/generated-project.mjs";

/** The most children that a box has. */
const SHAPES = { "ten children a box": 10, "one flat list": 100_000 };

function holdTree(bundle, target, size, width) {
  const child = fork(bundle, [target, size, width], { execArgv: ["--expose-gc"] });
  let waiting;
  child.on("message", (answer) => waiting.resolve(answer));
  child.on("exit", (code) => waiting?.reject(new Error(`The tree of ${size} ended with ${code}.`)));
  return {
    ask: (work) => new Promise((resolve, reject) => ((waiting = { resolve, reject }), child.send(work))),
    stop: () => child.kill(),
  };
}

/** Gives `use` a process for each size of tree. */
async function withTrees(bundle, target, shape, sizes, use) {
  const trees = sizes.map((size) => holdTree(bundle, target, size, SHAPES[shape]));
  try {
    await use(...trees);
  } finally {
    for (const tree of trees) tree.stop();
  }
}

async function compareMounts(large, usual, what) {
  const eachNode = (tree, size) => async () => ((await tree.ask("mount")) / size) * 1000;
  const times = await interleave({ Tercet: eachNode(large, 100_000), "of 10,000": eachNode(usual, 10_000) }, 3, 0);
  report(`Mounting 100,000 nodes, for each node: ${what}`, "µs", times);
}

async function compareUpdates(large, small, what) {
  for (const tree of [large, small]) await tree.ask("mount");
  const times = await interleave({ Tercet: () => large.ask("update"), "among 1,000": () => small.ask("update") }, 7, 2);
  for (const tree of [large, small]) if (!(await tree.ask("check"))) throw new Error("The updates do not show.");
  report(`One update among 100,000 nodes: ${what}`, "µs", times, 2);
}

async function compareBuilds() {
  const buildOf = (count) => {
    const folder = writeProject(`build-${count}`, tercetProject.files(count));
    return async () => {
      const began = performance.now();
      await succeed(process.execPath, [appBin, "build", "--target", "terminal"], { cwd: folder });
      const ms = performance.now() - began;
      const shown = await succeed(process.execPath, [path.join(folder, "dist/terminal")]);
      if (!shown.includes(`Item ${count - 1}, clicked 0`)) throw new Error(`The build of ${count} shows:\n${shown}`);
      return ms;
    };
  };
  const { one, usual, tenfold } = await interleave(
    { one: buildOf(1), usual: buildOf(200), tenfold: buildOf(2000) },
    3,
    0,
  );
  report("Building an app of 2,000 components", "ms", { Tercet: tenfold, "of 200": usual });
  const each = (times, count) => times.map((ms) => (ms - median(one)) / (count - 1));
  report("The same, for each component after the first", "ms", {
    Tercet: each(tenfold, 2000),
    "of 200": each(usual, 200),
  });
}

export async function run() {
  for (const target of ["terminal", "desktop"]) {
    const options = { platform: "node", jsxImportSource: "tercet", plugins: [tercet({ target })] };
    const bundle = await buildPeer("scale/main.jsx", options);
    for (const shape in SHAPES) {
      const what = `${target}, ${shape}`;
      await withTrees(bundle, target, shape, [100_000, 1000], (...trees) => compareUpdates(...trees, what));
      // The targets share all of mounting but the measuring of text.
      if (target !== "terminal") continue;
      await withTrees(bundle, target, shape, [100_000, 10_000], (...trees) => compareMounts(...trees, what));
    }
  }
  await compareBuilds();
}
