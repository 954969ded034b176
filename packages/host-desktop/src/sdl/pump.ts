/** How long after the last event more may come from places that cannot be watched, such as an input method. */
const ALERT_MS = 1000;
/** Milliseconds between looks: where the system wakes the program, and where it cannot. */
const WATCHED = { alert: 16, idle: 250 };
const POLLED = { alert: 4, idle: 33 };

/** Decides when to read SDL's queue, which Node's event loop cannot wait on. It keeps the program running. */
export class Pump {
  /** Something calls `run` when input arrives, so the timer is only a safety net. */
  watched = false;
  private readonly read: () => boolean;
  private timer: NodeJS.Timeout | undefined;
  private delay = 0;
  private soon: NodeJS.Immediate | undefined;
  private lastEvent = -Infinity;
  private stopped = false;
  private reading = false;
  private wokenWhileReading = false;

  /** `read` handles what is waiting, and gives whether anything was. */
  constructor(read: () => boolean) {
    this.read = read;
    this.wake();
  }

  readonly run = (): void => {
    if (this.stopped) return;
    this.reading = true;
    try {
      this.readOnce();
      // Usually by the frame that answered. Any more reads wait their turn, so that timers and streams get theirs.
      if (this.wokenWhileReading) this.readOnce();
    } finally {
      this.reading = false;
      if (this.wokenWhileReading) this.wake();
      this.schedule();
    }
  };

  /** Any call that talks to the window system may read events on the way, and then nothing else would announce them. */
  wake(): void {
    this.wokenWhileReading = this.reading;
    if (this.soon || this.reading) return;
    this.soon = setImmediate(() => {
      this.soon = undefined;
      this.run();
    });
  }

  stop(): void {
    this.stopped = true;
    clearInterval(this.timer);
  }

  private readOnce(): void {
    this.wokenWhileReading = false;
    if (!this.stopped && this.read()) this.lastEvent = performance.now();
  }

  private schedule(): void {
    const pace = this.watched ? WATCHED : POLLED;
    const delay = performance.now() - this.lastEvent < ALERT_MS ? pace.alert : pace.idle;
    if (this.stopped) return;
    // The wait counts from the last look, whatever caused that.
    if (delay === this.delay) return void this.timer!.refresh();
    clearInterval(this.timer);
    this.timer = setInterval(this.run, (this.delay = delay));
  }
}
