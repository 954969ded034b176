import { mkdirSync, rmSync, statSync } from "node:fs";

/** A save takes milliseconds, so a lock this old was left by a crash. */
const STALE_MS = 5000;

/** Runs `task` while holding the lock at `location`, which is a folder because making one is atomic everywhere. */
export function withLock(location: string, task: () => void): void {
  const release = (): void => rmSync(location, { recursive: true, force: true });
  for (;;) {
    try {
      mkdirSync(location);
      break;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    }
    const made = statSync(location, { throwIfNoEntry: false })?.mtimeMs;
    if (made !== undefined && Math.abs(Date.now() - made) > STALE_MS) release();
    else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
  }
  try {
    task();
  } finally {
    release();
  }
}
