import { copyFileSync } from "node:fs";
import path from "node:path";
import { launchChromium } from "../../../test/rigs/chromium.ts";
import { appBin, scratchFolder, start, userEnv } from "../../../test/rigs/processes.ts";
import { until } from "../../../test/rigs/wait.ts";

export const addressOf = (running: ReturnType<typeof start>) =>
  until(
    () => `an address in:\n${running.stdout()}${running.stderr()}`,
    () => /http:\S+/.exec(running.stdout())?.[0],
  );

/** `app debug` in Chromium, and a project. Only apps that are started with `env` can find this debugger. */
export async function openLive() {
  const folder = scratchFolder();
  const entry = path.join(folder.path, "App.uix");
  copyFileSync(new URL("fixtures/inspected.uix", import.meta.url), entry);
  const env = { XDG_RUNTIME_DIR: folder.path, XDG_DATA_HOME: folder.path };
  const server = start(process.execPath, [appBin, "debug", "--port", "0"], { env: userEnv(env) });
  const [url, browser] = await Promise.all([addressOf(server), launchChromium()]);
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(String(error)));
  page.setDefaultTimeout(45_000);
  await page.goto(`${url}#live`);
  const region = (name: string) => page.getByRole("region", { name, exact: true });
  const status = page.getByRole("group", { name: "Time travel" }).getByRole("status");

  return {
    folder: folder.path,
    entry,
    env,
    url,
    browser,
    page,
    errors,
    region,
    status,
    startArguments: (target: string) => [appBin, "start", entry, "--target", target],
    button: (name: string) => page.getByRole("button", { name, exact: true }),
    item: (name: string | RegExp) => page.getByRole("treeitem", { name }),
    slider: page.getByRole("slider", { name: "Commit" }),
    /** Waits until that region has the text. */
    shows: (name: string, hasText: string | RegExp) => region(name).filter({ hasText }).waitFor(),
    async choose(label: string, option: string) {
      await page.getByRole("combobox", { name: label }).click();
      await page.getByRole("option", { name: option }).click();
    },
    async stop() {
      await browser.close();
      await server.stop();
      folder.remove();
    },
  };
}
