import { HeadlessDesktop } from "@tercet/host-desktop";
import { App, type Children, type Size } from "@tercet/runtime";
import { clock, settle } from "./settle.ts";

/** The first window, as a PNG. */
export function snapshot(root: Children, size: Size | undefined): Promise<Uint8Array> {
  const desktop = new HeadlessDesktop({ clock, size });
  return settle(new App(desktop, true), root, () => desktop.windows[0]!.png());
}
