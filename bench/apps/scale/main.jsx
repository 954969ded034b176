// Holds one tree in a process of its own, and times what its parent asks for. Arguments: target, size, width.
import { render } from "tercet/testing";
import { Tree } from "./tree.uix";

const UPDATES = 200;

const [target, size, width] = process.argv.slice(2);
let app;
let count = 0;

const WORK = {
  /** Milliseconds from the elements to the first frame. */
  mount() {
    app?.unmount();
    app = undefined;
    count = 0;
    globalThis.gc();
    const began = performance.now();
    app = render(<Tree size={Number(size)} width={Number(width)} />, { target });
    app.advance(0);
    const ms = performance.now() - began;
    // So that the updates are not charged for collecting what mounting left.
    globalThis.gc();
    return ms;
  },

  /** Microseconds from a key to its frame. */
  update() {
    const began = performance.now();
    for (let done = 0; done < UPDATES; done++) app.press("j");
    count += UPDATES;
    return ((performance.now() - began) / UPDATES) * 1000;
  },

  /** Whether every update arrived, in a place that shows. */
  check() {
    const { y, height } = app.getByText(`Count ${10_000 + count}`).bounds();
    return y >= 0 && y + height <= 600;
  },
};

process.on("message", (name) => process.send(WORK[name]()));
