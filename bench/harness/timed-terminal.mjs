// A program on a real pty, with xterm.js at the other end, and a clock on its frames.
import { execFileSync } from "node:child_process";
import { writeSync } from "node:fs";
import { spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";
import { userEnv } from "../../test/rigs/processes.ts";

/** The end of a synchronised update. */
const FRAME_END = "\x1b[?2026l";
const PATIENCE_MS = 30_000;
/** Says that it is there, and becomes the program at Ctrl+D. So no side is timed while this large process forks. */
const WAITING_SHELL = 'printf "\\r"; read -r _; exec "$@"';

export class TimedTerminal {
  #terminal;
  #pty;
  #exited;
  #unparsed = "";
  #bytes = 0;
  #waiting;

  constructor(columns, rows) {
    this.#terminal = new xterm.Terminal({ cols: columns, rows, scrollback: 0, allowProposedApi: true });
    this.#terminal.onData((reply) => this.#send(reply));
  }

  /** Starts Node, and gives the milliseconds until the screen passes `isReady`. */
  async start(args, env, isReady) {
    const { cols, rows } = this.#terminal;
    const options = { name: "xterm-256color", cols, rows, env: userEnv({ COLORTERM: "truecolor", ...env }) };
    this.#pty = spawn("/bin/sh", ["-c", WAITING_SHELL, "sh", process.execPath, ...args], options);
    this.#exited = new Promise((resolve) => this.#pty.onExit(resolve)).then(() => {
      this.#pty = undefined;
      this.#waiting?.fail("The program ended");
    });
    await new Promise((resolve) => this.#pty.onData(resolve));
    this.#pty.onData((data) => this.#receive(data));
    return this.#time(isReady, true, () => this.#send("\x04"));
  }

  /** Gives the milliseconds from `key` to the last byte of the frame that passes `isReady`. */
  press(key, isReady) {
    return this.#time(isReady, false, () => this.#send(key));
  }

  /** All that the program has written. */
  get bytes() {
    return this.#bytes;
  }

  residentMegabytes() {
    return (Number(execFileSync("ps", ["-o", "rss=", "-p", this.#pty.pid], { encoding: "utf8" })) * 1024) / 1e6;
  }

  line(row) {
    return this.#terminal.buffer.active.getLine(row).translateToString().trimEnd();
  }

  /** Each row's text, and each cell's colours. A blank has no colour of its own. */
  picture() {
    const { cols, rows, buffer } = this.#terminal;
    return Array.from({ length: rows }, (_, row) => {
      const cells = Array.from({ length: cols }, (_, column) => buffer.active.getLine(row).getCell(column));
      const looks = cells.map((cell) => `${cell.getChars().trim() && cell.getFgColor()}/${cell.getBgColor()}`);
      return [this.line(row), ...looks.flatMap((look, at) => (look === looks[at - 1] ? [] : `${at}:${look}`))].join();
    });
  }

  /** Ends it with Ctrl+C, so that Node saves its compile cache. */
  async stop() {
    this.#send("\x03");
    const timer = setTimeout(() => this.#pty?.kill("SIGKILL"), 3000);
    await this.#exited;
    clearTimeout(timer);
    this.#terminal.dispose();
  }

  /** Not the pty's own `write`, which goes by way of another thread. */
  #send(text) {
    try {
      if (this.#pty) writeSync(this.#pty.fd, text);
    } catch {
      // It is ending, which `onExit` reports.
    }
  }

  #time(isReady, starting, action) {
    return new Promise((resolve, reject) => {
      const settle = (how, value) => {
        clearTimeout(timer);
        this.#waiting = undefined;
        how(value);
      };
      const fail = (cause) => {
        const screen = Array.from({ length: this.#terminal.rows }, (_, row) => this.line(row)).join("\n");
        settle(reject, new Error(`${cause}, with this on the screen:\n${screen}\n${this.#unparsed}`));
      };
      const timer = setTimeout(fail, PATIENCE_MS, "The frame never came");
      this.#waiting = { starting, fail, check: (at) => isReady(this) && settle(resolve, at - began) };
      const began = performance.now();
      action();
    });
  }

  /** Parsing waits for the end of a frame, so that it is not timed. At the start, questions need prompt answers. */
  #receive(data) {
    const at = performance.now();
    const waiting = this.#waiting;
    this.#bytes += Buffer.byteLength(data);
    this.#unparsed += data;
    const ended = this.#unparsed.includes(FRAME_END);
    if (!ended && waiting && !waiting.starting) return;
    this.#terminal.write(this.#unparsed, () => waiting && waiting === this.#waiting && waiting.check(at));
    this.#unparsed = "";
  }
}
