import { type Clock, FRAME_MS } from "./clock.ts";

interface Timer {
  readonly due: number;
  readonly run: () => void;
}

/** A clock that moves only when told to: for tests and snapshots. */
export class ManualClock implements Clock {
  private time = 0;
  private readonly timers = new Set<Timer>();

  now(): number {
    return this.time;
  }

  requestFrame(frame: () => void, paced: boolean): () => void {
    return this.after(paced ? FRAME_MS : 0, frame);
  }

  after(ms: number, run: () => void): () => void {
    const timer = { due: this.time + Math.max(ms, 0), run };
    this.timers.add(timer);
    return () => void this.timers.delete(timer);
  }

  /** How many frames and timers are waiting. */
  get pending(): number {
    return this.timers.size;
  }

  /** Runs, in order, every frame and timer that falls due in the next `ms`. With 0, those that are due now. */
  advance(ms = 0): void {
    const end = this.time + ms;
    for (;;) {
      let next: Timer | undefined;
      for (const timer of this.timers) if (timer.due <= end + 1e-6 && (!next || timer.due < next.due)) next = timer;
      if (!next) break;
      this.timers.delete(next);
      this.time = Math.max(this.time, next.due);
      next.run();
    }
    this.time = Math.max(this.time, end);
  }
}
