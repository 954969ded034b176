import type { Target } from "@tercet/runtime";
import { loadProject } from "../project/project.ts";
import { UsageError } from "../reporting/user-error.ts";
import { launchForOneFrame, launchProcess } from "./apps/node-process.ts";
import type { LaunchOptions, RunningApp } from "./apps/running-app.ts";
import { chooseTarget, prepareDesktop } from "./choose-target.ts";
import { DevLoop } from "./dev-loop.ts";
import { Log } from "./log.ts";

interface StartArguments {
  readonly entry: string | undefined;
  readonly targets: readonly Target[];
  readonly port: number | undefined;
  readonly appArguments: readonly string[];
}

/** The server goes first, so that its address is printed before a terminal app takes the screen. */
const LAUNCH_ORDER: readonly Target[] = ["web", "desktop", "terminal"];
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

async function targetsOf(given: readonly Target[], preferred: Target | undefined): Promise<Target[]> {
  const wanted = given.length > 0 ? given : preferred && [preferred];
  if (!wanted) return [await chooseTarget()];
  if (wanted.includes("desktop")) await prepareDesktop();
  return LAUNCH_ORDER.filter((target) => wanted.includes(target));
}

async function launch(target: Target, live: boolean, options: LaunchOptions): Promise<RunningApp> {
  if (target === "web") return (await import("./apps/web-page.ts")).launchWeb(options);
  return live ? launchProcess(target, options) : launchForOneFrame(options);
}

/** Runs until a signal, until a terminal app ends, or until every target has. Nothing that it started outlives it. */
export async function startCommand({ entry, targets: given, port, appArguments }: StartArguments): Promise<void> {
  const project = loadProject(entry);
  if (port !== undefined && !(given.length > 0 ? given : [project.target]).includes("web")) {
    throw new UsageError("--port is for the web target.", "Add --target web.");
  }
  const targets = await targetsOf(given, project.target);
  const live = targets.filter((target) => target !== "terminal" || process.stdout.isTTY);
  const log = new Log();
  const loop = live.length > 0 ? new DevLoop(project, live, log) : undefined;
  const apps: RunningApp[] = [];
  let onSignal!: () => void;
  const interrupted = new Promise<number>((resolve) => (onSignal = () => resolve(0)));
  for (const signal of SIGNALS) process.on(signal, onSignal);

  try {
    for (const target of targets) {
      if (target !== "web" && live.includes("terminal")) log.hold();
      const session = loop?.sessions.get(target);
      const options: LaunchOptions = { project, log, port, appArguments, onChannel: (to) => session?.attach(to) };
      apps.push(await launch(target, session !== undefined, options));
    }
    if (loop) log.notice("Save a file to reload it. Ctrl+C stops.");
    const allEnded = Promise.all(apps.map((app) => app.ended)).then((codes) => Math.max(...codes));
    const endings = [interrupted, live.includes("terminal") ? apps.at(-1)!.ended : allEnded];
    process.exitCode = await Promise.race(loop ? [...endings, loop.crashed] : endings);
  } finally {
    loop?.close();
    for (const app of apps) app.stop();
    await Promise.allSettled(apps.map((app) => app.ended));
    log.release();
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
}
