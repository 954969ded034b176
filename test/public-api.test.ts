import { publint } from "publint";
import { expect, test } from "vitest";
import { apiReport, entryPoints, referencePage } from "../scripts/api/describe.mjs";
import { readFileSync } from "node:fs";
import { pack } from "./rigs/install.ts";
import { scratchFolder } from "./rigs/processes.ts";

const entries = entryPoints();

test("the public API is the one in api.txt and the reference (after a change, run `npm run update-api`)", async () => {
  await expect(apiReport(entries)).toMatchFileSnapshot("../api.txt");
  await expect(referencePage(entries)).toMatchFileSnapshot("../docs/reference.md");
});

test("every public export has a doc comment", () => {
  const bare = entries.flatMap(({ name, exports }) =>
    exports.filter(({ comment }) => !comment).map((one) => `${name}: ${one.name}`),
  );
  expect(bare).toEqual([]);
});

test("publint finds nothing wrong with the tarball", async ({ onTestFinished }) => {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  const tarball = new Uint8Array(readFileSync(await pack(folder.path))).buffer;
  expect((await publint({ pack: { tarball }, strict: true })).messages).toEqual([]);
});
