import { existsSync } from "node:fs";
import path from "node:path";
import { type Invocation, powerShell, runFirst } from "./tool.ts";

/** Some openers stay for as long as what they opened. One that has not failed by now has worked. */
const PATIENCE_MS = 2000;

function openers(target: string): Invocation[] {
  if (process.platform === "darwin") return [["open", [target]]];
  if (process.platform === "win32") {
    return [powerShell("[void][Diagnostics.Process]::Start($env:TERCET_LOCATION)", { TERCET_LOCATION: target })];
  }
  return [
    ["xdg-open", [target]],
    ["gio", ["open", target]],
    ["wslview", [target]],
  ];
}

/** Opens a URL, or a file or folder, in the program that the user chose for it. */
export async function openWithSystem(location: string): Promise<void> {
  // A scheme has two letters or more, unlike a drive. An absolute path cannot be taken for an option.
  const isUrl = /^[a-z][a-z\d+.-]+:/i.test(location) && !existsSync(location);
  const target = isUrl ? location : path.resolve(location);
  if (!isUrl && !existsSync(target)) {
    throw new Error(`Cannot open ${target}: there is no such file. A URL needs its scheme, such as https://.`);
  }
  const stillOpen = new Promise<{ code: 0 }>((resolve) => setTimeout(resolve, PATIENCE_MS, { code: 0 }).unref());
  const result = await Promise.race([runFirst(openers(target), { output: false }), stillOpen]);
  if (!result) throw new Error(`Cannot open ${location}: this system has no opener. Install xdg-utils.`);
  if (result.code !== 0) throw new Error(`Cannot open ${location}: the system has no program for it.`);
}
