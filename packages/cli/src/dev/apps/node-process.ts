import { type ChildProcess, fork } from "node:child_process";
import { rmSync } from "node:fs";
import { constants } from "node:os";
import path from "node:path";
import { nodeHost } from "../../building/entry-source.ts";
import { buildNodeApp } from "../../building/node-app.ts";
import { writeToScratch } from "../../building/node-folder.ts";
import { type Bundle, bundle, importFrom, SCRIPT } from "../../bundling/bundle.ts";
import { type LaunchOptions, type RunningApp, sharedModules } from "./running-app.ts";

/** How long an app may take to end before it is killed. One that is stuck in a loop never would. */
const GRACE_MS = 1500;
/** What a killed app could not write: keyboard, mouse, focus, paste, wrap, style, cursor and screen as they were. */
const PLAIN_TERMINAL = "\x1b[<u\x1b[?1000;1002;1003;1004;1006;2004l\x1b[?7h\x1b[m\x1b[?25h\x1b[?1049l";

function supervise(built: Bundle, start: (script: string) => ChildProcess): RunningApp & { child: ChildProcess } {
  const folder = writeToScratch(built);
  const child = start(path.join(folder, SCRIPT));
  const ended = new Promise<number>((resolve, reject) => {
    child.on("error", reject);
    child.on("exit", (code, signal) => resolve(code ?? 128 + constants.signals[signal!]));
  });
  return {
    child,
    ended: ended.finally(() => rmSync(folder, { recursive: true, force: true })),
    stop() {
      child.kill("SIGTERM");
      setTimeout(() => child.kill("SIGKILL"), GRACE_MS).unref();
    },
  };
}

/** Starts a desktop or terminal host in a process of its own, which then asks for the app's modules. */
export async function launchProcess(target: "desktop" | "terminal", options: LaunchOptions): Promise<RunningApp> {
  const { project, log } = options;
  const record = target === "desktop" ? options.record : undefined;
  const built = await bundle({
    project,
    target,
    runsWith: "installed",
    development: true,
    main: `${importFrom("cli/dev/client/in-process.js", "{ connectProcess }")}
      ${nodeHost(project, target, true)}
      ${sharedModules(target)}
      ${record ? importFrom("host-desktop/index.js", "{ recordToFile }") : ""}
      const onFrame = ${record && `recordToFile(${JSON.stringify(record)})`};
      connectProcess({ shared, run: (root, report) => host(root, { onFrame, ${target === "desktop" ? "fail" : "onError"}: report }) });`,
  });
  const output = target === "desktop" && log.holding ? "pipe" : "inherit";
  const { child, ...app } = supervise(built, (script) =>
    fork(script, options.appArguments, {
      execArgv: ["--stack-trace-limit=40"],
      stdio: [target === "terminal" ? "inherit" : "ignore", output, output, "ipc"],
    }),
  );
  child.on("exit", (_, signal) => {
    if (target === "terminal" && signal === "SIGKILL") process.stdout.write(PLAIN_TERMINAL);
  });
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding("utf8").on("data", (text: string) => log.problem(text.trimEnd()));
  }
  options.onChannel({
    // With a callback, sending to a process that has just ended is no error.
    send: (message) => void child.send(message, () => undefined),
    listen: (listener) => void child.on("message", listener),
    onClose: (listener) => void child.on("exit", listener),
  });
  return app;
}

/** With no terminal to draw on, a terminal app prints one frame and ends, so there is nothing to reload. */
export async function launchForOneFrame({ project, appArguments }: LaunchOptions): Promise<RunningApp> {
  const built = await buildNodeApp(project, "terminal", { runsWith: "installed" });
  return supervise(built, (script) => fork(script, appArguments, { execArgv: [] }));
}
