import type { Pointer, Sdl } from "./library.ts";

/** Atoms that every server has. */
const RESOURCE_MANAGER = 23;
const STRING = 31;
const PROPERTY_CHANGE_MASK = 1 << 22;

type Native = (...values: unknown[]) => unknown;

/** The scale that X resources such as `Xft.dpi:\t192` ask for. Every major desktop sets that one. */
export function scaleInResources(resources: string): number | undefined {
  const dpi = Number(/^Xft\.dpi:\s*([\d.]+)/m.exec(resources)?.[1]);
  return dpi >= 48 && dpi <= 960 ? dpi / 96 : undefined;
}

/** What SDL does not tell about X11: the desktop's scale, and when there is input to read. */
export class X11 {
  private readonly sdl: Sdl;
  private readonly library: ReturnType<Sdl["koffi"]["load"]>;
  /** A connection of its own, because the scale is needed before SDL has a window to give its connection by. */
  private readonly display: Pointer;
  private readonly root: unknown;
  private readonly getProperty: Native;
  private readonly free: Native;
  private readonly descriptorOf: Native;

  constructor(sdl: Sdl) {
    this.sdl = sdl;
    this.library = sdl.koffi.load("libX11.so.6");
    this.display = this.library.func("void *XOpenDisplay(str)")(null) as Pointer;
    if (!this.display) throw new Error("The X server refused another connection.");
    this.root = this.library.func("ulong XDefaultRootWindow(void *)")(this.display);
    this.free = this.library.func("int XFree(void *)");
    this.descriptorOf = this.library.func("int XConnectionNumber(void *)");
    this.getProperty = this.library.func(
      "int XGetWindowProperty(void *, ulong, ulong, long, long, int, ulong, void *, void *, void *, void *, void *)",
    );
  }

  scale(): number {
    const answers = new BigUint64Array(5);
    const slots = [0, 1, 2, 3, 4].map((at) => answers.subarray(at, at + 1));
    this.getProperty(this.display, this.root, RESOURCE_MANAGER, 0, 1 << 20, 0, STRING, ...slots);
    const [length, text] = [Number(answers[2]), answers[4]!];
    const resources = text && length ? (this.sdl.koffi.decode(text, "char", length) as string) : "";
    if (text) this.free(text);
    return scaleInResources(resources) ?? (Number(process.env.GDK_SCALE) >= 1 ? Number(process.env.GDK_SCALE) : 1);
  }

  /** Calls `changed` when the scale may have changed. */
  watchScale(changed: () => void): void {
    const { library, display } = this;
    const pending = library.func("int XPending(void *)");
    const next = library.func("int XNextEvent(void *, void *)");
    const event = new BigUint64Array(24);
    const drain = (): void => {
      while ((pending(display) as number) > 0) {
        next(display, event);
        // XPropertyEvent's `atom`.
        if (event[5] === BigInt(RESOURCE_MANAGER)) changed();
      }
    };
    library.func("int XSelectInput(void *, ulong, long)")(display, this.root, PROPERTY_CHANGE_MASK);
    drain();
    this.whenReadable(display, drain);
  }

  /** Calls `readable` whenever the server has sent something to SDL. */
  watchInput(window: Pointer, readable: () => void): boolean {
    // SDL_SysWMinfo: the caller's version, the subsystem, and then the connection.
    const info = new BigUint64Array(16);
    const bytes = new Uint8Array(info.buffer);
    this.sdl.direct.GetVersion(bytes);
    if (!this.sdl.direct.GetWindowWMInfo(window, bytes)) return false;
    this.whenReadable(info[1]!, readable);
    return true;
  }

  private whenReadable(display: Pointer, readable: () => void): void {
    // Koffi calls back outside Node's own dispatch, where promises would not run and errors would be lost.
    const later = (): void => void setImmediate(readable);
    const handle = this.sdl.koffi.node.poll(this.descriptorOf(display) as number, { readable: true }, later);
    handle.unref();
    watches.push(handle);
  }
}

/** A handle that is collected stops watching. */
const watches: unknown[] = [];
