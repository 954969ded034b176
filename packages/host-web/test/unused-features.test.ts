import { expect, test } from "vitest";
import { unusedFeatures } from "../src/index.ts";
import { bundle } from "./page.ts";

const app = (name: string) => `
  import { runWeb } from "@tercet/host-web";
  import { ${name} } from "@tercet/runtime";
  runWeb(<${name} />);`;

test.each([
  ["Canvas", "dppx"],
  ["Field", "setSelectionRange"],
  ["Image", "srcset"],
])("the code for %s is bundled only with an app that uses it", async (name, trace) => {
  const trimmed = async (source: string) =>
    bundle(source, { production: true, define: unusedFeatures(await bundle(source, { production: true })) });
  expect(await trimmed(app(name))).toContain(trace);
  expect(await trimmed(app("Text"))).not.toContain(trace);
});
