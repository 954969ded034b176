import { mkdirSync, mkdtempSync, symlinkSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { cellsText, COLUMNS, FILES, listStatus, logLine, ROWS } from "../apps/terminal/content.js";
import { buildPeer, buildTercet, scratchPath } from "../harness/bundles.mjs";
import { interleave, median, pick, report, requireSame } from "../harness/compare.mjs";
import { peersFolder } from "../harness/peers.mjs";
import { solidCompiler } from "../harness/solid.mjs";
import { TimedTerminal } from "../harness/timed-terminal.mjs";

const KEYS = 100;

const modules = path.join(peersFolder, "node_modules");

/** Whether a screen has reached a step. Every side draws from the top, so the last row tells. */
const SHOWS = {
  list: (screen, step) => screen.line(FILES.length + 3) === listStatus(step % FILES.length),
  cells: (screen, step) => screen.line(ROWS - 1) === cellsText(ROWS - 1, step),
  log: (screen, step) => {
    const { label, text } = logLine(ROWS - 1 + step);
    return screen.line(ROWS - 1) === `${label} ${text}`;
  },
  floor: (screen, step) => screen.line(0) === String(step),
};

const tercet = (work) => ({
  args: [buildTercet(`terminal/${work}.uix`, "terminal")],
  env: { TERCET_CACHE: scratchPath("cache") },
});

/** Ink and OpenTUI import these only to reach React's devtools. */
const withoutDevtools = {
  name: "without-devtools",
  setup(build) {
    build.onResolve({ filter: /^(react-devtools-core|ws)$/ }, (found) => ({ path: found.path, namespace: "empty" }));
    build.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "export default {}" }));
  },
};

/** A peer is one minified file, and gets Node's compile cache, as Tercet's builds have theirs. */
async function peer(name, { packages = modules, flags = [], plugins = [], ...options } = {}) {
  const folder = scratchPath(name);
  mkdirSync(folder);
  // OpenTUI finds its native library by the name of its package.
  symlinkSync(packages, path.join(folder, "node_modules"));
  const bundle = await buildPeer(`terminal/${name}`, {
    outfile: path.join(folder, "app.mjs"),
    platform: "node",
    banner: { js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);' },
    external: ["@opentui/core-*"],
    plugins: [withoutDevtools, ...plugins],
    define: { "process.env.NODE_ENV": '"production"', "process.env.DEV": '"false"' },
    ...options,
  });
  return { args: [...flags, bundle], env: { NODE_COMPILE_CACHE: path.join(folder, "cache") } };
}

const openTui = (name, options) => peer(name, { flags: ["--experimental-ffi", "--no-warnings"], ...options });

const withSolid = (work) =>
  openTui(`${work}.solid.jsx`, {
    plugins: [solidCompiler({ moduleName: "@opentui/solid", generate: "universal" })],
    alias: {
      "solid-js": path.join(modules, "solid-js/dist/solid.js"),
      "solid-js/dist": path.join(modules, "solid-js/dist"),
    },
  });

/** React's binding has an older core of its own. */
function withReact(work) {
  const packages = path.join(modules, "@opentui/react/node_modules");
  return openTui(`${work}.react.jsx`, { packages, nodePaths: [packages, modules] });
}

/** Presses keys from step `first` on, each once the last has been answered, and gives the median time. */
async function pressKeys(screen, shows, first, count) {
  const times = [];
  for (let step = first; step < first + count; step++) {
    times.push(await screen.press("j", () => shows(screen, step)));
    await sleep(2);
  }
  return median(times);
}

/** One life of an app: it starts, and takes `keys` keys. */
async function measure({ args, env }, shows, keys) {
  const screen = new TimedTerminal(COLUMNS, ROWS);
  try {
    const start = await screen.start(args, env, () => shows(screen, 0));
    // What a side does after its first frame is not charged to the first keys.
    await sleep(100);
    const pictures = [screen.picture()];
    const before = screen.bytes;
    const key = await pressKeys(screen, shows, 1, keys);
    pictures.push(screen.picture());
    const bytes = (screen.bytes - before) / keys;
    return { start, key, bytes, memory: screen.residentMegabytes(), pictures };
  } finally {
    await screen.stop();
  }
}

/** The start of an app that has never run on this machine, and so has no compile cache. */
async function firstStart({ args }) {
  const cache = mkdtempSync(scratchPath("empty-"));
  return (await measure({ args, env: { TERCET_CACHE: cache, NODE_COMPILE_CACHE: cache } }, SHOWS.list, 1)).start;
}

const mapSides = (apps, life) => Object.fromEntries(Object.entries(apps).map(([name, app]) => [name, () => life(app)]));

/** Keys 1,001 to 1,500, when V8 has optimised every side. All are alive at once, and take turns of 25 keys. */
async function compareLongLives(apps) {
  const lives = {};
  try {
    for (const [name, { args, env }] of Object.entries(apps)) {
      const { screen } = (lives[name] = { screen: new TimedTerminal(COLUMNS, ROWS), turns: 0 });
      await screen.start(args, env, () => SHOWS.list(screen, 0));
    }
    const turn = (life) => pressKeys(life.screen, SHOWS.list, 1 + 25 * life.turns++, 25);
    report("Terminal, list: a key, after 1,000 of them", "ms", await interleave(mapSides(lives, turn), 20, 40));
    const memory = mapSides(lives, ({ screen }) => screen.residentMegabytes());
    report("Terminal, list: RSS after 1,500 keys", "MB", await interleave(memory, 1, 0));
  } finally {
    for (const { screen } of Object.values(lives)) await screen.stop();
  }
}

async function compare(work, rounds, apps) {
  const lives = (keys) => mapSides(apps, (app) => measure(app, app.shows ?? SHOWS[work], keys));
  // A short life first fills the compile caches.
  await interleave(lives(3), 1, 0);
  const results = await interleave(lives(KEYS), rounds, 0);
  const full = Object.fromEntries(Object.entries(results).filter(([name]) => !apps[name].shows));
  for (const moment of [0, 1]) {
    for (let row = 0; row < ROWS; row++) {
      requireSame(
        `Row ${row} of the ${work}`,
        pick(full, ({ pictures }) => pictures[moment][row]),
      );
    }
  }
  return results;
}

const figure = (results, name) => pick(results, (one) => one[name]);

export async function run() {
  const quickest = {
    Tercet: tercet("list"),
    "OpenTUI with Solid": await withSolid("list"),
    "OpenTUI with React": await withReact("list"),
  };
  const all = { ...quickest, Ink: await peer("list.ink.jsx") };
  const { floor, ...list } = await compare("list", 9, {
    ...all,
    floor: { ...(await peer("floor.js")), shows: SHOWS.floor },
  });
  report("Terminal, 45-row list: start to first frame", "ms", figure(list, "start"), 0.45);
  report("Terminal, list: key to finished frame", "ms", figure(list, "key"), 0.5);
  report("Terminal, list: bytes a key", "B", figure(list, "bytes"), 1);
  report("Terminal, list: RSS", "MB", figure(list, "memory"), 0.7);
  const bare = { Tercet: list.Tercet, "Node printing one label": floor };
  report("Terminal, the floor: start", "ms", figure(bare, "start"));
  report("Terminal, the floor: key", "ms", figure(bare, "key"));
  report("Terminal, the floor: RSS", "MB", figure(bare, "memory"));
  report("Terminal, list: the first start, with no caches", "ms", await interleave(mapSides(all, firstStart), 3, 0));
  await compareLongLives(quickest);

  const cells = await compare("cells", 3, {
    Tercet: tercet("cells"),
    "OpenTUI with Solid": await withSolid("cells"),
    "OpenTUI's buffer, by hand": await openTui("cells.buffer.js"),
  });
  report("Terminal: every cell changes, a frame", "ms", figure(cells, "key"), 1);

  const log = await compare("log", 3, { Tercet: tercet("log"), "OpenTUI with Solid": await withSolid("log") });
  report("Terminal: a streaming log, a frame", "ms", figure(log, "key"), 1);
  report("Terminal: a streaming log, bytes a line", "B", figure(log, "bytes"));
}
