/**
 * How `app start` finds a debugger. While a Live panel is open, `app debug` keeps an empty file named `PID-PORT` in a
 * folder that only this user can use. So no app listens on a port, and none tries a port that was not offered.
 */
import { lstatSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

function noticeFolder(): string {
  return path.join(process.env.XDG_RUNTIME_DIR || tmpdir(), `tercet-live-${process.getuid?.() ?? "user"}`);
}

/** In a shared temporary folder, another user could have made it first. */
function isPrivate(folder: string): boolean {
  const stats = lstatSync(folder, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return false;
  return !process.getuid || (stats.uid === process.getuid() && (stats.mode & 0o077) === 0);
}

/** Returns the function that takes the notice down. */
export function postNotice(port: number): () => void {
  const folder = noticeFolder();
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (!isPrivate(folder)) throw new Error(`${folder} is not a folder that only you can use. Remove it.`);
  const file = path.join(folder, `${process.pid}-${port}`);
  writeFileSync(file, "");
  return () => rmSync(file, { force: true });
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** The port of a debugger that wants apps, if there is one. */
export function noticedPort(): number | undefined {
  const folder = noticeFolder();
  try {
    for (const name of isPrivate(folder) ? readdirSync(folder) : []) {
      const [, pid, port] = /^([1-9]\d*)-(\d{1,5})$/.exec(name)?.map(Number) ?? [];
      if (!pid || !port || port > 65_535) continue;
      if (isRunning(pid)) return port;
      rmSync(path.join(folder, name), { force: true });
    }
  } catch {
    // An app must run whatever is wrong with that folder. The debugger reports it.
  }
  return undefined;
}
