import type { Binding } from "./library.ts";

/** CSS's names for each of SDL's system cursors, in the order of `SDL_SystemCursor`. Any other is the arrow. */
const NAMES = [
  /^default$/,
  /^(vertical-)?text$/,
  /^wait$/,
  /^(crosshair|cell)$/,
  /^progress$/,
  /^(nwse|nw|se)-resize$/,
  /^(nesw|ne|sw)-resize$/,
  /^(ew|e|w|col)-resize$/,
  /^(ns|n|s|row)-resize$/,
  /^(move|all-scroll|grab|grabbing)$/,
  /^(not-allowed|no-drop)$/,
  /^pointer$/,
];

/** SDL has one cursor for all windows. */
export class Cursor {
  private readonly binding: Binding;
  private name = "default";

  constructor(binding: Binding) {
    this.binding = binding;
  }

  set(name: string): void {
    if (name === this.name) return;
    if (name === "none" || this.name === "none") this.binding.mouse_showCursor(name !== "none");
    this.name = name;
    const index = NAMES.findIndex((names) => names.test(name));
    this.binding.mouse_setCursor(Math.max(index, 0));
  }
}
