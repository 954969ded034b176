import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^tercet$/, replacement: here("entries/index.ts") },
      { find: /^tercet\/([\w-]+)$/, replacement: here("entries/$1.ts") },
      { find: /^@tercet\/([\w-]+)$/, replacement: here("packages/$1/src/index.ts") },
    ],
  },
  oxc: { jsx: { runtime: "automatic", importSource: "tercet", development: false } },
  test: {
    include: ["{packages/*,examples/*,editors/*,.}/test/**/*.test.{ts,tsx,uix}"],
    execArgv: ["--expose-gc"],
    maxWorkers: 2,
    testTimeout: 60_000,
    hookTimeout: 300_000,
  },
});
