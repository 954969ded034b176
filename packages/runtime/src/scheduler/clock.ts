/** Time as the scheduler sees it. Hosts give a real one; tests give one that they advance by hand. */
export interface Clock {
  /** Milliseconds from any fixed start. */
  now(): number;
  /**
   * Calls `frame` once, later, and returns a function that cancels that. A `paced` frame belongs to an animation and
   * waits for the display's rhythm; any other answers a change and should come as soon as the host can show it.
   */
  requestFrame(frame: () => void, paced: boolean): () => void;
  /** Calls `callback` once after `ms`, and returns a function that cancels that. */
  after(ms: number, callback: () => void): () => void;
}

export const FRAME_MS = 1000 / 60;
const BURST_GAP_MS = 4;

/** `Clock.after` on the standard timers. */
export function after(ms: number, callback: () => void): () => void {
  const timer = setTimeout(callback, ms);
  return () => clearTimeout(timer);
}

/**
 * A clock on the standard timers. `soon` runs a callback once pending input is read (`setImmediate` in Node).
 * Changes are shown at once, except in a burst, where frames keep a little apart.
 */
export function timerClock(
  soon: (callback: () => void) => () => void = (run) => after(0, run),
  now = (): number => performance.now(),
): Clock {
  let lastFrame = -Infinity;
  let burst = 0;
  return {
    now,
    after,
    requestFrame(frame, paced) {
      const since = now() - lastFrame;
      burst = since < BURST_GAP_MS * 2 ? burst + 1 : 0;
      const wait = (paced ? FRAME_MS : burst > 8 ? BURST_GAP_MS : 0) - since;
      const run = (): void => {
        lastFrame = now();
        frame();
      };
      return wait > 0 ? after(wait, run) : soon(run);
    },
  };
}
