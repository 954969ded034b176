import * as fs from "node:fs";

/** Keeps the latest result for each file until the file changes, so that a rebuild decodes nothing again. */
export function remembered<T>(read: (file: string) => Promise<T>): (file: string) => Promise<T> {
  const results = new Map<string, { readonly version: string; readonly result: Promise<T> }>();
  return (file) => {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    const version = `${stats?.ino} ${stats?.size} ${stats?.ctimeMs}`;
    const known = results.get(file);
    if (stats && known?.version === version) return known.result;
    const result = read(file);
    results.set(file, { version, result });
    return result;
  };
}
