import { symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { launchChromium } from "../../test/rigs/chromium.ts";
import { appBin, start, userEnv } from "../../test/rigs/processes.ts";
import { until } from "../../test/rigs/wait.ts";
import { reactProject, tercetProject } from "../apps/many-components.mjs";
import { writeProject } from "../harness/generated-project.mjs";
import { interleave, pick, report, requireSame } from "../harness/compare.mjs";
import { peersFolder } from "../harness/peers.mjs";

const COMPONENTS = 200;
const EDITED = 7;
const SAVES = 21;
/** Longer than the 50 ms in which Vite's watcher drops a second change to a file. */
const PAUSE_MS = 100;

/** Runs in the page: resolves with the time at which `selector` has `text`, laid out. */
function watchFor([selector, text]) {
  globalThis.changed = new Promise((resolve, reject) => {
    const observer = new MutationObserver(() => {
      const element = document.querySelector(selector);
      if (!element?.textContent.endsWith(text)) return;
      observer.disconnect();
      element.getBoundingClientRect();
      resolve(performance.timeOrigin + performance.now());
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    setTimeout(() => reject(new Error(`"${text}" never showed.`)), 30_000);
  });
}

/** Opens the server's page, and gives the function that saves an edit and times it. */
async function open(browser, server, folder, project) {
  const [url] = await until(
    () => `an address in:\n${server.stdout()}${server.stderr()}`,
    () => /http:\S+/.exec(server.stdout()),
  );
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(url, { timeout: 120_000 });
  const selector = `#item${EDITED}`;
  // The click gives the component state, which a reload of the whole page would lose.
  await page.click(selector, { timeout: 120_000 });

  let saves = 0;
  return async () => {
    const text = `edit ${++saves}`;
    await sleep(PAUSE_MS);
    await page.evaluate(watchFor, [selector, text]);
    const [name, source] = project.item(EDITED, text);
    const savedAt = performance.timeOrigin + performance.now();
    // One write over a text that is never longer. Emptying the file first is a change too, after which Vite can miss this.
    writeFileSync(path.join(folder, name), source, { flag: "r+" });
    const ms = (await page.evaluate("changed")) - savedAt;
    const shown = await page.evaluate(() => [...document.querySelectorAll("[id^=item]")].map((row) => row.textContent));
    if (!shown[EDITED].includes("clicked 1")) throw new Error(`The save lost the state: ${shown[EDITED]}`);
    return { ms, shown };
  };
}

export async function run() {
  const modules = path.join(peersFolder, "node_modules");
  const vite = [path.join(modules, "vite/bin/vite.js"), "--host", "127.0.0.1", "--port", "0"];
  const projects = {
    Tercet: [tercetProject, [appBin, "start", "--target", "web", "--port", "0"]],
    "Vite with React Fast Refresh": [reactProject, vite],
  };
  const browser = await launchChromium();
  const servers = [];
  try {
    const sides = {};
    for (const [name, [project, args]] of Object.entries(projects)) {
      const folder = writeProject(`reload-${servers.length}`, project.files(COMPONENTS));
      if (args === vite) symlinkSync(modules, path.join(folder, "node_modules"));
      servers.push(start(process.execPath, args, { cwd: folder, env: userEnv({ NO_COLOR: "1" }) }));
      sides[name] = await open(browser, servers.at(-1), folder, project);
    }
    const results = await interleave(sides, SAVES, 3);
    requireSame(
      "The page after a save",
      pick(results, ({ shown }) => shown),
    );
    report(
      `Save to changed screen, ${COMPONENTS} components`,
      "ms",
      pick(results, ({ ms }) => ms),
      1,
    );
  } finally {
    await Promise.all([browser.close(), ...servers.map((server) => server.stop())]);
  }
}
