import { chmodSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

interface WriteOptions {
  /** The new file's permissions, before the umask. */
  readonly mode?: number;
  /** The permissions exactly, as when they are those of the file that is replaced. */
  readonly exactMode?: number | undefined;
  /** Waits for the disk. Otherwise a power cut could leave the new name on an empty file. */
  readonly flush?: boolean;
}

/** Readers see the old file or the new one, never a part. Missing folders are created. */
export function writeFileAtomically(file: string, content: string | Uint8Array, options: WriteOptions = {}): void {
  const { exactMode, mode = exactMode ?? 0o666, flush = false } = options;
  mkdirSync(path.dirname(file), { recursive: true });
  const draft = path.join(path.dirname(file), `.${process.pid}-${Math.random().toString(36).slice(2)}.draft`);
  try {
    writeFileSync(draft, content, { mode, flush });
    if (exactMode !== undefined) chmodSync(draft, exactMode);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
