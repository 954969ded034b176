import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** Taffy's WebAssembly. A bundle replaces this module with one that returns embedded bytes. */
export function taffyBinary(): Uint8Array {
  // The package exports its entry points to `import` only, so `require.resolve` cannot name them.
  const folders = createRequire(import.meta.url).resolve.paths("taffy-layout") ?? [];
  for (const folder of folders) {
    try {
      return readFileSync(join(folder, "taffy-layout", "pkg", "taffy_wasm_bg.wasm"));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    }
  }
  throw new Error(`The package "taffy-layout" is not installed above ${dirname(folders[0] ?? ".")}. Run npm install.`);
}
