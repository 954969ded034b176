import type { Project } from "../project/project.ts";
import { formatProblems, toned } from "../reporting/print.ts";
import type { Problem } from "../reporting/problem.ts";
import type { Log } from "./log.ts";

/** The checker starts this long after a save, so that it does not compete with drawing the change. */
const DELAY_MS = 600;

/** Checks types beside the running app. A newer save cancels the check of an older one. */
export class TypeChecks {
  private readonly project: Project;
  private readonly log: Log;
  private readonly show: (problems: readonly Problem[]) => void;
  private timer: NodeJS.Timeout | undefined;
  private running: AbortController | undefined;
  private lastReport = "";

  constructor(project: Project, log: Log, show: (problems: readonly Problem[]) => void) {
    this.project = project;
    this.log = log;
    this.show = show;
  }

  schedule(): void {
    this.cancel();
    this.timer = setTimeout(() => void this.check(), DELAY_MS);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.running?.abort();
  }

  private async check(): Promise<void> {
    const { signal } = (this.running = new AbortController());
    let problems: readonly Problem[];
    try {
      const { checkProject } = await import("../checking/check-project.ts");
      problems = await checkProject(this.project.root, this.project.entry, signal);
    } catch (error) {
      problems = [{ message: `Types could not be checked: ${(error as Error).message}` }];
    }
    if (signal.aborted) return;
    const report = formatProblems(problems, "yellow");
    if (report === this.lastReport) return;
    this.lastReport = report;
    this.show(problems);
    if (problems.length === 0) this.log.notice(toned("green", "No type errors."));
    else if (!this.log.holding) this.log.problem(`Type errors (the app runs regardless):\n${report}`);
  }
}
