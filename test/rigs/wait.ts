import { setTimeout as sleep } from "node:timers/promises";

/** Polls until `probe` gives something truthy without throwing, and returns that. */
export async function until<T>(what: string | (() => string), probe: () => T | Promise<T>, deadlineMs = 45_000) {
  const end = Date.now() + deadlineMs;
  for (;;) {
    let cause: unknown;
    try {
      const value = await probe();
      if (value) return value as NonNullable<T>;
    } catch (error) {
      cause = error;
    }
    if (Date.now() > end) throw new Error(`Gave up waiting for ${typeof what === "string" ? what : what()}`, { cause });
    await sleep(25);
  }
}
