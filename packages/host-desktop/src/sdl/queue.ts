import type { Sdl } from "./library.ts";

/** An SDL event, read out of its C structure. Points are in the window's own units. */
export type SdlEvent = { readonly window: number } & (
  | { readonly type: "quit" | "expose" | "resize" | "leave" | "focus" | "blur" | "close" }
  | { readonly type: "move" | "motion"; readonly x: number; readonly y: number }
  | { readonly type: "press" | "release"; readonly x: number; readonly y: number; readonly button: number }
  /** In notches, with fractions. Positive is right and up. */
  | { readonly type: "wheel"; readonly x: number; readonly y: number }
  | SdlKey
  | { readonly type: "text"; readonly text: string }
  /** `caret` counts code points. */
  | { readonly type: "editing"; readonly text: string; readonly caret: number }
  | { readonly type: "file"; readonly path: string }
);

export interface SdlKey {
  readonly type: "keyDown" | "keyUp";
  /** The key's place, as USB numbers it. */
  readonly scancode: number;
  /** The code point that the layout has there with no modifier, for a key that has one. */
  readonly symbol: number;
  readonly modifiers: number;
  readonly repeat: boolean;
}

const WINDOW_EVENTS: Readonly<Record<number, "expose" | "resize" | "leave" | "focus" | "blur" | "close">> = {
  3: "expose",
  6: "resize",
  11: "leave",
  12: "focus",
  13: "blur",
  14: "close",
  // It went to another display, whose scale may differ.
  18: "resize",
};

/** Reads SDL's queue. */
export class EventQueue {
  private readonly sdl: Sdl;
  private readonly bytes = Buffer.alloc(56);

  constructor(sdl: Sdl) {
    this.sdl = sdl;
  }

  /** All that is waiting, and whether there was anything, even of no interest. */
  drain(): { events: SdlEvent[]; stirred: boolean } {
    const events: SdlEvent[] = [];
    let stirred = false;
    while (this.sdl.direct.PollEvent(this.bytes)) {
      stirred = true;
      const event = this.decode();
      if (event) events.push(event);
    }
    return { events, stirred };
  }

  private decode(): SdlEvent | undefined {
    const { bytes } = this;
    const kind = bytes.readUInt32LE(0);
    const window = bytes.readUInt32LE(8);
    const int = (offset: number): number => bytes.readInt32LE(offset);
    switch (kind) {
      case 0x100:
        return { type: "quit", window: 0 };
      case 0x200: {
        if (bytes[12] === 4) return { type: "move", window, x: int(16), y: int(20) };
        const type = WINDOW_EVENTS[bytes[12]!];
        return type && { type, window };
      }
      case 0x300:
      case 0x301: {
        const key = { scancode: int(16), symbol: int(20), modifiers: bytes.readUInt16LE(24), repeat: bytes[13] !== 0 };
        return { type: kind === 0x300 ? "keyDown" : "keyUp", window, ...key };
      }
      case 0x302:
        return { type: "editing", window, text: this.inlineText(), caret: int(44) };
      case 0x303:
        return { type: "text", window, text: this.inlineText() };
      case 0x305:
        return { type: "editing", window, text: this.ownedText(16), caret: int(24) };
      case 0x400:
        return { type: "motion", window, x: int(20), y: int(24) };
      case 0x401:
      case 0x402:
        return { type: kind === 0x401 ? "press" : "release", window, x: int(20), y: int(24), button: bytes[16]! };
      case 0x403:
        return { type: "wheel", window, x: bytes.readFloatLE(28), y: bytes.readFloatLE(32) };
      case 0x1000:
        return { type: "file", window: int(16), path: this.ownedText(8) };
      case 0x1001:
        // Dropped text has no event of its own, but its memory is ours to free.
        this.ownedText(8);
    }
    return undefined;
  }

  private inlineText(): string {
    return this.bytes.toString("utf8", 12, this.bytes.indexOf(0, 12));
  }

  private ownedText(offset: number): string {
    const address = this.bytes.readBigUInt64LE(offset);
    if (!address) return "";
    const text = this.sdl.koffi.decode(address, "char", -1) as string;
    this.sdl.direct.free(address);
    return text;
  }
}
