import { readFileSync } from "node:fs";
import { createServer, get } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { launchChromium } from "../../../test/rigs/chromium.ts";
import { appBin, run, userEnv } from "../../../test/rigs/processes.ts";
import { startInTerminal } from "../../../test/rigs/pty.ts";
import { until } from "../../../test/rigs/wait.ts";
import { startDisplay } from "../../../test/rigs/xvfb.ts";
import { serveOnLoopback } from "../src/dev/server/loopback-server.ts";
import { startWeb } from "./dev-drivers.ts";
import { showing, testProject } from "./project.ts";

function isRunning(pid: number) {
  try {
    return !/^\d+ \(.*\) Z/.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

test("with no display and no terminal, start says where it runs, prints one frame and ends", async () => {
  const project = testProject({ "src/App.uix": showing("Given {process.argv.slice(2).join()}") });
  const { code, stdout, stderr } = await project.spawnApp("start", "--", "--flag", "007");
  expect(stderr).toMatch(/^Running in the terminal, because no window can open here/);
  expect([code, stdout]).toEqual([0, "Given --flag,007\n"]);
});

test("a display that does not answer also leads to the terminal", async () => {
  const project = testProject({ "src/App.uix": showing("Hi") });
  const env = userEnv({ DISPLAY: "not-a-display" });
  const { code, stdout, stderr } = await run(process.execPath, [appBin, "start"], { cwd: project.root, env });
  expect(stderr).toContain("Running in the terminal instead");
  expect([code, stdout.trimEnd().split("\n").at(-1)]).toEqual([0, "Hi"]);
});

test("one save reaches three targets at once, and Ctrl+C leaves no process behind", async () => {
  const project = testProject({
    "src/App.uix": `import { Text, Window, platform } from "tercet";
const pid = platform.select({ web: () => 0, default: () => process.pid })();
export default component App() {
  return <Window title={"before " + pid}><Text>pid {pid}</Text></Window>;
}`,
  });
  const [display, browser] = await Promise.all([startDisplay(), launchChromium()]);
  onTestFinished(async () => void (await Promise.all([display.stop(), browser.close()])));
  const targets = ["desktop", "terminal", "web"].flatMap((target) => ["--target", target]);
  const session = startInTerminal(process.execPath, [appBin, "start", ...targets, "--port", "0"], {
    cwd: project.root,
    env: { DISPLAY: display.env.DISPLAY },
  });
  onTestFinished(session.stop);
  await session.see("pid ");
  const url = /http:[\d./:]+/.exec(session.output())![0];
  const page = await browser.newPage();
  await page.goto(url);
  const window = await display.window("^before");
  await page.getByText("pid 0").waitFor();

  project.edit("src/App.uix", "before", "after");
  const titles = async () => [session.title(), display.title(window), await page.title()];
  await until("three new titles", async () => (await titles()).every((title) => title.startsWith("after")));
  const pids = (await titles()).slice(0, 2).map((title) => Number(title.slice(6)));
  expect(pids.map(isRunning)).toEqual([true, true]);
  session.send("\x03");
  await session.exited;
  expect(pids.map(isRunning)).toEqual([false, false]);
  await expect(fetch(url)).rejects.toThrow();
});

test("an app that starts broken recovers, survives errors in handlers, and shows type errors while it runs", async () => {
  const project = testProject({ "src/App.uix": showing("{1 +}") });
  const session = startInTerminal(process.execPath, [appBin, "start"], { cwd: project.root, columns: 120 });
  onTestFinished(session.stop);
  await session.see("src/App.uix:4:20");
  project.write(
    "src/App.uix",
    `import { Button, View } from "tercet";
const wrong: string = 1;
export default component App() {
  return <View>
    <Button onClick={() => { throw new Error("now"); }}>Sync {wrong}</Button>
    <Button onClick={async () => { await 0; throw new Error("later"); }}>Async</Button>
  </View>;
}`,
  );
  await session.see(/Sync 1[^]*Type error: src\/App.uix:2:7/);
  for (const [button, error] of [
    ["Sync", /App.uix:5:36\s+Error: now/],
    ["Async", /App.uix:6:51\s+Error: later/],
  ] as const) {
    session.click(button);
    await session.see(error);
    session.send("\x1b");
    await session.see(/^(?![^]*Esc to hide)[^]*Sync 1/);
  }
});

test("an app ends when the command is killed outright", async () => {
  const project = testProject({ "src/App.uix": showing("pid {process.pid}.") });
  const script = `"${process.execPath}" "${appBin}" start </dev/tty & echo $! > pid; sleep 600`;
  const session = startInTerminal("sh", ["-c", script], { cwd: project.root });
  onTestFinished(session.stop);
  await session.see(/pid \d+\./);
  const pid = Number(/pid (\d+)/.exec(session.screen())![1]);
  process.kill(Number(project.read("pid")), "SIGKILL");
  await until("the app to end", () => !isRunning(pid));
  await until("the normal screen", () => session.terminal.buffer.active.type === "normal");
});

test("the web server answers only its own pages, and only with the build", async () => {
  const project = testProject({ "src/App.uix": showing("Hi"), ".env": "secret" });
  const running = await startWeb(project.root, "--port", "0");
  onTestFinished(running.stop);
  const { host, hostname, port } = new URL(running.url);
  const status = (path: string, headers = {}) =>
    new Promise((resolve) =>
      get({ hostname, port, path, headers }, (response) => resolve(response.resume().statusCode)),
    );
  const connects = (headers: Record<string, string>) =>
    new Promise((resolve) => {
      const socket = new WebSocket(`ws://${host}/`, { headers });
      socket
        .on("open", () => (socket.send("not JSON"), socket.close(), resolve(true)))
        .on("error", () => resolve(false));
    });

  expect(hostname).toBe("127.0.0.1");
  expect(await connects({ origin: `http://${host}` })).toBe(true);
  expect(await connects({ origin: "http://other.test" })).toBe(false);
  expect(await connects({ host: "other.test", origin: "http://other.test" })).toBe(false);
  expect([await status("/"), await status("/app.js?v=1"), await status("/", { host: `localhost:${port}` })]).toEqual([
    200, 200, 200,
  ]);
  for (const headers of [{ host: "other.test" }, { host: "localhost.other.test" }, { origin: "null" }]) {
    expect(await status("/", headers)).toBe(403);
  }
  for (const path of ["/.env", "/package.json", "/src/App.uix", "/../package.json", "/%2e%2e/%", "//"]) {
    expect(await status(path)).toBe(404);
  }
  running.child.kill("SIGINT");
  expect(await running.exited).toBe(0);
});

test("a busy default port is passed over, and a busy chosen one is an error", async () => {
  const busy = createServer();
  await new Promise<void>((resolve) => busy.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void busy.close());
  const { port } = busy.address() as AddressInfo;
  const options = { files: new Map(), defaultPort: port, onSocket() {} };
  const server = await serveOnLoopback({ ...options, port: undefined });
  server.close();
  expect(Number(new URL(server.url).port)).toBeGreaterThan(port);
  await expect(serveOnLoopback({ ...options, port })).rejects.toThrow(`Port ${port} is in use.`);
});
