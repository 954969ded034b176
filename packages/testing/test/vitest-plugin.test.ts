import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { repository, run, scratchFolder } from "../../../test/rigs/processes.ts";

const FILES = {
  "package.json": '{ "type": "module" }',
  "vitest.config.ts": `import { vitestPlugin } from "tercet/testing";
    export default { plugins: [vitestPlugin({ target: "terminal" })] };`,
  "named.uix": 'export default "plain";',
  "named.terminal.uix": 'import plain from "./named.uix"; export default `wraps ${plain}`;',
  "bare.ts": 'export default "plain";',
  "bare.terminal.ts": 'export default "terminal";',
  "other.ts": 'export default "plain";',
  "other.desktop.ts": 'export default "desktop";',
  "a.test.ts": `import { platform } from "tercet";
    import { test } from "vitest";
    import bare from "./bare";
    import named from "./named.uix";
    import other from "./other.ts";
    const selected = platform.select({ terminal: "terminal", default: "plain" });
    test("reports", () => console.log(JSON.stringify({ named, bare, other, selected })));`,
};

test("with a target, a user's vitest gets the files and branches that a build for it gets", async () => {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  const place = (name: string) => path.join(folder.path, name);
  const vitest = path.join(repository, "node_modules/vitest");
  for (const [name, text] of Object.entries(FILES)) writeFileSync(place(name), text);
  mkdirSync(place("node_modules"));
  symlinkSync(repository, place("node_modules/tercet"));
  symlinkSync(vitest, place("node_modules/vitest"));
  const { stdout, stderr } = await run(process.execPath, [path.join(vitest, "vitest.mjs"), "run"], {
    cwd: folder.path,
  });
  expect(stdout + stderr).toContain('{"named":"wraps plain","bare":"terminal","other":"plain","selected":"terminal"}');
});
