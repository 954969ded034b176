/** What the monitor needs from a build service. Implement it over HTTP to watch a real one. */
export interface BuildService {
  repositories(signal: AbortSignal): Promise<Repository[]>;
  /** Newest first. */
  jobs(repository: string, signal: AbortSignal): Promise<Job[]>;
  /** The lines so far and then each new batch, until the job ends or `signal` is aborted. */
  log(job: number, signal: AbortSignal): AsyncIterable<LogLine[]>;
  /** Starts the job's branch again, and gives the new job's id. */
  rerun(job: number): Promise<number>;
  /** Calls `onChange` when any answer may have changed. Returns the function that stops that. */
  subscribe(onChange: () => void): () => void;
}

export type Status = "running" | "passed" | "failed";

export interface Repository {
  name: string;
  /** That of its newest job. */
  status: Status;
}

export interface Job {
  id: number;
  repository: string;
  branch: string;
  status: Status;
  /** From 0 to 1. */
  progress: number;
  seconds: number;
}

export interface LogLine {
  seconds: number;
  kind: "command" | "output" | "success" | "error";
  text: string;
}
