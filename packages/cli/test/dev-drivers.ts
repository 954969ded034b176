/** Runs `app start` on a target, and uses the app as a person would. */
import { appBin, start } from "../../../test/rigs/processes.ts";
import { launchChromium } from "../../../test/rigs/chromium.ts";
import { startInTerminal } from "../../../test/rigs/pty.ts";
import { until } from "../../../test/rigs/wait.ts";
import { pixelAt, startDisplay } from "../../../test/rigs/xvfb.ts";

export interface Driver {
  /** The window's title, through which the test app tells its state. */
  title(): Promise<string> | string;
  pressEnter(): unknown;
  pressEscape(): unknown;
  /** Waits for the overlay, and for `text` in it or, where text cannot be read off the screen, in the command's output. */
  seeError(text: string): Promise<unknown>;
  overlayIsShown(): Promise<boolean> | boolean;
  /** Changes if the window or page is replaced. */
  identity(): Promise<unknown> | unknown;
  stop(): Promise<void>;
}

export async function startWeb(cwd: string, ...args: string[]) {
  const running = start(process.execPath, [appBin, "start", "--target", "web", ...args], { cwd });
  const url = await until(
    () => `an address in:\n${running.stdout()}${running.stderr()}`,
    () => /http:\S+/.exec(running.stdout())?.[0],
  );
  return { ...running, url };
}

async function web(cwd: string): Promise<Driver> {
  const [running, browser] = await Promise.all([startWeb(cwd, "--port", "0"), launchChromium()]);
  const page = await browser.newPage();
  await page.goto(running.url);
  const overlay = page.getByRole("alertdialog");
  return {
    title: () => page.title(),
    pressEnter: () => page.keyboard.press("Enter"),
    pressEscape: () => page.keyboard.press("Escape"),
    seeError: (text) => overlay.filter({ hasText: text }).waitFor(),
    overlayIsShown: () => overlay.isVisible(),
    identity: () => page.evaluate(() => performance.timeOrigin),
    async stop() {
      await browser.close();
      await running.stop();
    },
  };
}

async function terminal(cwd: string): Promise<Driver> {
  const session = startInTerminal(process.execPath, [appBin, "start", "--target", "terminal"], { cwd, columns: 120 });
  return {
    title: session.title,
    pressEnter: () => session.send("\r"),
    pressEscape: () => session.send("\x1b"),
    seeError: (text) => session.see(text),
    overlayIsShown: () => session.screen().includes("Esc to hide"),
    identity: () => session.output().split("\x1b[?1049h").length,
    async stop() {
      session.send("\x03");
      await session.exited;
    },
  };
}

async function desktop(cwd: string): Promise<Driver> {
  const display = await startDisplay({ windowManager: true });
  const running = start(process.execPath, [appBin, "start", "--target", "desktop"], { cwd, env: display.env });
  const window = await display.window("^state");
  display.xdotool("windowactivate", "--sync", window);
  const overlayIsShown = () => pixelAt(display.screenshot(window), 4, 4).join() === "24,24,27";
  return {
    title: () => display.title(window),
    pressEnter: () => display.xdotool("key", "Return"),
    pressEscape: () => display.xdotool("key", "Escape"),
    seeError: (text) =>
      until(
        () => `the overlay, and ${text} in:\n${running.stderr()}`,
        () => overlayIsShown() && running.stderr().includes(text),
      ),
    overlayIsShown,
    identity: () => display.window("^state"),
    async stop() {
      await running.stop();
      await display.stop();
    },
  };
}

export const drivers = { desktop, terminal, web };
