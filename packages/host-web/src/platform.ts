import { after, type Clipboard, type Clock, type Platform, type ReadonlySignal, signal } from "@tercet/runtime";
import { browserDialogs } from "./dialogs.ts";

// A build defines this as false when the app uses no dialog (see build/unused-features.ts).
declare const TERCET_WEB_DIALOGS: boolean | undefined;

/** A hidden tab gets no animation frames, but its effects and its title must go on. */
const LONGEST_WAIT_MS = 100;

const clock: Clock = {
  now: () => performance.now(),
  after,
  requestFrame(frame, paced) {
    const cancel = (): void => {
      cancelAnimationFrame(request);
      cancelTimer?.();
    };
    const run = (): void => {
      cancel();
      frame();
    };
    const request = requestAnimationFrame(run);
    const cancelTimer = paced ? undefined : after(LONGEST_WAIT_MS, run);
    return cancel;
  },
};

const clipboard: Clipboard = {
  readText: async () => navigator.clipboard?.readText().catch(() => "") ?? "",
  async writeText(text) {
    if (!navigator.clipboard) throw new Error("The browser gives the clipboard only to pages on https or localhost.");
    await navigator.clipboard.writeText(text);
  },
};

function preference(query: string): ReadonlySignal<boolean> {
  const list = matchMedia(`(prefers-${query})`);
  const matches = signal(list.matches);
  list.onchange = () => matches.set(list.matches);
  return matches;
}

export function createPlatform(
  container: Element,
  openWindow: Platform["openWindow"],
  fail: Platform["fail"],
): Platform {
  return {
    target: "web",
    clock,
    clipboard,
    colorScheme: preference("color-scheme:dark").map((dark) => (dark ? "dark" : "light")),
    reducedMotion: preference("reduced-motion:reduce"),
    tabLeavesWindow: true,
    dialogs: typeof TERCET_WEB_DIALOGS === "undefined" ? browserDialogs : undefined,
    expectedSize: () =>
      container === document.body
        ? { width: innerWidth, height: innerHeight }
        : { width: container.clientWidth, height: container.clientHeight },
    openWindow,
    async open(location) {
      // A `javascript:` address would run in this page.
      if (!/^(https?|mailto|tel|blob):$/.test(new URL(location, document.baseURI).protocol)) {
        throw new TypeError(`Cannot open "${location}". On the web, give an http, https, mailto or tel address.`);
      }
      open(location, "_blank", "noreferrer");
    },
    exit() {},
    fail,
  };
}
