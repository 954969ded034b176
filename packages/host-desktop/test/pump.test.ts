import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Pump } from "../src/sdl/pump.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A watched pump whose next `wakes` reads each wake it, as a read that draws a frame does. */
function startPump() {
  const state = { reads: 0, wakes: 0 };
  const pump = new Pump(() => {
    state.reads++;
    if (state.wakes-- > 0) pump.wake();
    return true;
  });
  pump.watched = true;
  vi.advanceTimersByTime(0);
  state.reads = 0;
  return { pump, state };
}

test("a read that wakes the pump is followed by one more at once, and by the rest after the event loop's turn", () => {
  const { pump, state } = startPump();
  state.wakes = 2;
  pump.run();
  expect(state.reads).toBe(2);
  vi.advanceTimersByTime(0);
  expect(state.reads).toBe(3);
});

test("the safety net looks only after a silence, and never after a stop", () => {
  const { pump, state } = startPump();
  vi.advanceTimersByTime(10);
  pump.run();
  vi.advanceTimersByTime(15);
  expect(state.reads).toBe(1);
  vi.advanceTimersByTime(1);
  expect(state.reads).toBe(2);
  pump.stop();
  pump.run();
  vi.advanceTimersByTime(1000);
  expect(state.reads).toBe(2);
});
