import type { Pointer, Sdl } from "./library.ts";
import { ClipboardReader } from "./x11-clipboard.ts";
import { XConnection } from "./x11-connection.ts";

/** An atom that every server has. */
const RESOURCE_MANAGER = 23;

/** The scale that X resources such as `Xft.dpi:\t192` ask for. Every major desktop sets that one. */
export function scaleInResources(resources: string): number | undefined {
  const dpi = Number(/^Xft\.dpi:\s*([\d.]+)/m.exec(resources)?.[1]);
  return dpi >= 48 && dpi <= 960 ? dpi / 96 : undefined;
}

/** What SDL does not tell about X11: the desktop's scale, when there is input to read, and long clipboard text. */
export class X11 {
  private readonly sdl: Sdl;
  private readonly connection: XConnection;
  private clipboard: ClipboardReader | undefined;

  constructor(sdl: Sdl) {
    this.sdl = sdl;
    this.connection = new XConnection(sdl.koffi);
  }

  scale(): number {
    const resources = this.connection.property(this.connection.root, RESOURCE_MANAGER).bytes.toString();
    return scaleInResources(resources) ?? (Number(process.env.GDK_SCALE) >= 1 ? Number(process.env.GDK_SCALE) : 1);
  }

  /** Calls `changed` when the scale may have changed. */
  watchScale(changed: () => void): void {
    // XPropertyEvent's `atom`.
    this.connection.listen((_, field) => field(5) === RESOURCE_MANAGER && changed());
    this.connection.watchProperties(this.connection.root);
  }

  /** Calls `readable` whenever the server has sent something to SDL. */
  watchInput(window: Pointer, readable: () => void): boolean {
    // SDL_SysWMinfo: the caller's version, the subsystem, and then the connection.
    const info = new BigUint64Array(16);
    const bytes = new Uint8Array(info.buffer);
    this.sdl.direct.GetVersion(bytes);
    if (!this.sdl.direct.GetWindowWMInfo(window, bytes)) return false;
    this.connection.whenReadable(info[1]!, readable);
    return true;
  }

  readClipboard(): Promise<string> {
    return (this.clipboard ??= new ClipboardReader(this.connection)).read();
  }
}
