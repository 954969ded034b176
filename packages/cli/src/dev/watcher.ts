import { type FSWatcher, statSync, watch } from "node:fs";
import path from "node:path";

/** An editor that truncates a file, or moves it aside, gets this long to put the new one there. */
const UNFINISHED_SAVE_MS = 150;
const SWEEP_MS = 1000;

/** Differs whenever the file does. Empty for one that is missing or has no content. */
function stampOf(file: string): string {
  try {
    const stats = statSync(file, { bigint: true, throwIfNoEntry: false });
    return stats?.size ? `${stats.ino}:${stats.size}:${stats.ctimeNs}` : "";
  } catch {
    return "";
  }
}

/**
 * Reports changed files. It watches their folders, since saving by rename replaces a file. A slow sweep catches what
 * events miss: a replaced folder, a network drive, or a system that is out of watches.
 */
export class FileWatcher {
  private readonly onChange: (file: string) => void;
  private readonly stamps = new Map<string, string>();
  private readonly folders = new Map<string, FSWatcher>();
  private readonly waiting = new Map<string, NodeJS.Timeout>();
  private readonly sweep = setInterval(() => this.checkAll(), SWEEP_MS);

  constructor(onChange: (file: string) => void) {
    this.onChange = onChange;
  }

  /** Watches `files` as well. One that was written after `readAt`, while it was being compiled, is reported. */
  add(files: Iterable<string>, readAt: number): void {
    for (const file of files) {
      if (this.stamps.has(file)) continue;
      this.watchFolder(path.dirname(file));
      const stamp = stampOf(file);
      this.stamps.set(file, stamp);
      if (stamp && statSync(file).ctimeMs >= readAt) this.onChange(file);
    }
  }

  close(): void {
    clearInterval(this.sweep);
    for (const watcher of this.folders.values()) watcher.close();
    for (const timer of this.waiting.values()) clearTimeout(timer);
  }

  private watchFolder(folder: string): void {
    if (this.folders.has(folder)) return;
    try {
      const watcher = watch(folder, (_, name) => (name ? this.check(path.join(folder, name)) : this.checkAll()));
      watcher.on("error", () => this.unwatchFolder(folder));
      this.folders.set(folder, watcher);
    } catch {
      // The sweep stands in.
    }
  }

  private unwatchFolder(folder: string): void {
    this.folders.get(folder)?.close();
    this.folders.delete(folder);
  }

  private checkAll(): void {
    for (const file of this.stamps.keys()) {
      if (!this.check(file)) continue;
      // No event told of this change, so the folder may be a new one.
      this.unwatchFolder(path.dirname(file));
      this.watchFolder(path.dirname(file));
    }
  }

  /** Returns whether it reported the file. */
  private check(file: string, patient = true): boolean {
    const known = this.stamps.get(file);
    const stamp = known === undefined ? known : stampOf(file);
    if (stamp === undefined || stamp === known) return false;
    if (!stamp && patient) {
      const later = (): void => void (this.waiting.delete(file), this.check(file, false));
      if (!this.waiting.has(file)) this.waiting.set(file, setTimeout(later, UNFINISHED_SAVE_MS));
      return false;
    }
    clearTimeout(this.waiting.get(file));
    this.waiting.delete(file);
    this.stamps.set(file, stamp);
    this.onChange(file);
    return true;
  }
}
