import { notify, openFiles, openWithSystem, saveFile } from "@tercet/system";
import type { TerminalOptions } from "../options.ts";
import type { Services } from "../windows/window-stack.ts";

/** What an app gets from the operating system, whether or not it has a terminal. */
export function systemServices({ storage }: TerminalOptions): Pick<Services, "dialogs" | "open" | "storage"> {
  return { dialogs: { openFiles, saveFile, notify }, open: openWithSystem, storage };
}
