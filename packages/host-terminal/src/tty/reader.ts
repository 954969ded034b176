import { after } from "@tercet/runtime";
import type { Report } from "../input/events.ts";
import { InputParser } from "../input/parser.ts";

/** How long to wait for the rest. Only Escape is ever sent alone on purpose, so only its wait is felt. */
const WAIT_MS = { escape: 50, sequence: 500, paste: 5000 };

export interface ReaderEvents {
  report(report: Report): void;
  /** Everything that had arrived is reported. */
  caughtUp(): void;
  closed(): void;
}

/** Reads a terminal in raw mode. */
export class Reader {
  readonly parser: InputParser;
  /** The terminal sends the Escape key as a sequence, so a lone one is always the start of something. */
  escapeIsUnambiguous = false;
  private readonly stream: NodeJS.ReadStream;
  private readonly events: ReaderEvents;
  private cancelWait: (() => void) | undefined;
  private reading = false;

  constructor(stream: NodeJS.ReadStream, events: ReaderEvents) {
    this.stream = stream;
    this.events = events;
    this.parser = new InputParser((report) => events.report(report));
    const closed = (): void => {
      if (this.reading) events.closed();
    };
    stream.on("end", closed).on("error", closed);
  }

  start(): void {
    this.reading = true;
    this.stream.setRawMode(true);
    this.stream.on("data", this.read).resume();
  }

  stop(): void {
    this.reading = false;
    this.cancelWait?.();
    this.stream.off("data", this.read).pause();
    this.stream.setRawMode(false);
  }

  private readonly read = (chunk: Buffer | string): void => {
    this.cancelWait?.();
    this.parser.write(typeof chunk === "string" ? Buffer.from(chunk) : chunk);
    const { unfinished } = this.parser;
    if (unfinished && this.reading) {
      this.waitForRest(WAIT_MS[unfinished === "escape" && this.escapeIsUnambiguous ? "sequence" : unfinished]);
    }
    this.events.caughtUp();
  };

  private waitForRest(ms: number): void {
    this.cancelWait = after(ms, () => {
      // After a long frame, timers run before input that has been waiting is read. It gets its turn first.
      const immediate = setImmediate(() => {
        this.parser.flush();
        this.events.caughtUp();
      });
      this.cancelWait = () => clearImmediate(immediate);
    });
  }
}
