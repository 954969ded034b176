/** The target and the screen for `render`. */
export interface RenderOptions {
  /** Default `"desktop"`. */
  readonly target?: "desktop" | "terminal";
  /** In logical pixels; a terminal cell is 8 × 16. The default is the `Window`'s own size, or 80 × 24 cells. */
  readonly width?: number;
  readonly height?: number;
  /** Device pixels for each logical one, on desktop. Default 1. */
  readonly scale?: number;
  /** Holds what `useStoredState` saves. Give two renders the same map to test a restart. Never the user's files. */
  readonly storage?: Map<string, string>;
  /** What the system prefers. Default `"light"`. */
  readonly colorScheme?: "light" | "dark";
}

export function checkOptions({ target = "desktop", width, height, scale }: RenderOptions): void {
  if (target !== "desktop" && target !== "terminal") {
    throw new TypeError(
      `render runs on "desktop" or "terminal", not "${String(target)}". For the web, drive a build with a browser.`,
    );
  }
  const limits = [
    ["width", width, 8, 16_384],
    ["height", height, 16, 16_384],
    ["scale", scale, 0.25, 8],
  ] as const;
  for (const [name, value, least, most] of limits) {
    if (value !== undefined && !(value >= least && value <= most)) {
      throw new RangeError(`render takes a ${name} from ${least} to ${most}, not ${value}.`);
    }
  }
}
