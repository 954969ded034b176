import { type ScriptLine, scriptOf } from "./script.ts";
import type { BuildService, Job, LogLine, Repository } from "./service.ts";

interface Run {
  id: number;
  repository: string;
  branch: string;
  script: ScriptLine[];
  printed: LogLine[];
}

const REPOSITORIES = ["storefront", "gateway", "billing", "search", "mobile", "handbook"];
const BRANCHES = ["main", "fix/retry", "dark-mode", "main", "deps/update", "faster-start", "release/2.4"];
const KEPT_PER_REPOSITORY = 20;
const STEPS_BETWEEN_PUSHES = 12;
export const STEP_MS = 500;

const isOver = ({ script, printed }: Run): boolean => printed.length === script.length;

function describe(run: Run): Job {
  const { id, repository, branch, script, printed } = run;
  const status = !isOver(run) ? "running" : script.at(-1)?.kind === "error" ? "failed" : "passed";
  return {
    id,
    repository,
    branch,
    status,
    progress: printed.length / script.length,
    seconds: printed.at(-1)?.seconds ?? 0,
  };
}

/** A build service in memory. Time passes for it only in `step`, and it answers after `latency` milliseconds. */
export class Simulation implements BuildService {
  readonly #latency: number;
  readonly #listeners = new Set<() => void>();
  /** Newest first. */
  #runs: Run[] = [];
  #nextId = 73;
  #steps = 0;

  constructor(latency = 60) {
    this.#latency = latency;
    for (let round = 0; round < 9; round++) {
      for (const repository of REPOSITORIES) this.#print(this.#push(repository), Infinity);
      this.#nextId++;
    }
    this.#print(this.#push("gateway"), 3);
    this.#print(this.#push("storefront"), 8);
  }

  /** Each running job prints a line, and now and then a new one starts. */
  step(): void {
    for (const run of this.#runs) this.#print(run, 1);
    const pushes = ++this.#steps / STEPS_BETWEEN_PUSHES;
    if (Number.isInteger(pushes)) this.#push(REPOSITORIES[pushes % REPOSITORIES.length]!);
    this.#announce();
  }

  async repositories(signal: AbortSignal): Promise<Repository[]> {
    await this.#travel(signal);
    return REPOSITORIES.map((name) => ({ name, status: describe(this.#runsOf(name)[0]!).status }));
  }

  async jobs(repository: string, signal: AbortSignal): Promise<Job[]> {
    await this.#travel(signal);
    return this.#runsOf(repository).map(describe);
  }

  async *log(job: number, signal: AbortSignal): AsyncIterable<LogLine[]> {
    await this.#travel(signal);
    const run = this.#find(job);
    for (let sent = 0; sent < run.script.length && !signal.aborted;) {
      const lines = run.printed.slice(sent);
      sent += lines.length;
      if (lines.length > 0) yield lines;
      else await this.#nextChange();
    }
  }

  async rerun(job: number): Promise<number> {
    await this.#travel();
    const { repository, branch } = this.#find(job);
    const { id } = this.#push(repository, branch);
    this.#announce();
    return id;
  }

  subscribe(onChange: () => void): () => void {
    this.#listeners.add(onChange);
    return () => void this.#listeners.delete(onChange);
  }

  #announce(): void {
    for (const listener of this.#listeners) listener();
  }

  #nextChange(): Promise<void> {
    return new Promise((resolve) => {
      const stop = this.subscribe(() => resolve(stop()));
    });
  }

  async #travel(signal?: AbortSignal): Promise<void> {
    if (this.#latency > 0) await new Promise((resolve) => setTimeout(resolve, this.#latency));
    signal?.throwIfAborted();
  }

  #runsOf(repository: string): Run[] {
    return this.#runs.filter((run) => run.repository === repository);
  }

  #find(job: number): Run {
    const run = this.#runs.find(({ id }) => id === job);
    if (!run) throw new Error(`Job ${job} is no longer kept.`);
    return run;
  }

  #push(repository: string, branch?: string): Run {
    const id = this.#nextId++;
    branch ??= BRANCHES[(id + Math.floor(id / 7)) % BRANCHES.length]!;
    const run = { id, repository, branch, script: scriptOf(id, repository, branch), printed: [] };
    const dropped = this.#runsOf(repository)
      .slice(KEPT_PER_REPOSITORY - 1)
      .filter(isOver);
    this.#runs = [run, ...this.#runs.filter((old) => !dropped.includes(old))];
    return run;
  }

  #print({ script, printed }: Run, count: number): void {
    for (const line of script.slice(printed.length, printed.length + count)) {
      printed.push({ ...line, seconds: (printed.length * STEP_MS) / 1000 });
    }
  }
}
