import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { repository } from "../../../test/rigs/processes.ts";
import { allFeatures } from "../src/index.ts";
import { FEATURE_CASES, type FeatureCase } from "./feature-cases.ts";
import { bundle, newPage, unusedIn } from "./page.ts";

function sourceOf({ names = "", before = "", app, act = "" }: FeatureCase) {
  return `
    import { runWeb } from "@tercet/host-web";
    import { Text, View, ${names} } from "tercet";
    const logged = [];
    const log = (...values) => void logged.push(...values);
    const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    ${before}
    function App() { ${app} }
    globalThis.outcome = (async () => {
      runWeb(<App />, { onError: (error) => log(error.message) });
      await frame();
      ${act}
    })().then(() => logged, (error) => [...logged, error.message]);`;
}

let opened: ReturnType<typeof newPage> | undefined;

async function outcomeOf(script: string) {
  const page = await (opened ??= newPage());
  await page.goto("about:blank");
  await page.addScriptTag({ content: script, type: "module" });
  // A module runs some time after its tag is added.
  return (await page.waitForFunction("globalThis.outcome")).jsonValue();
}

test("each label in the source is a known feature, and each that a browser can need has a case here", () => {
  const labels = ["runtime", "host-web", "widgets"].flatMap((name) =>
    readdirSync(path.join(repository, "packages", name, "src"), { recursive: true, withFileTypes: true })
      .filter((entry) => /\.tsx?$/.test(entry.name) && entry.name !== "unused-features.ts")
      .flatMap(
        (entry) => readFileSync(path.join(entry.parentPath, entry.name), "utf8").match(/\bUSES_\w+(?=:)/g) ?? [],
      ),
  );
  expect(new Set(labels)).toEqual(new Set(allFeatures()));
  expect(new Set([...Object.keys(FEATURE_CASES), "USES_TERMINAL"])).toEqual(new Set(allFeatures()));
});

test("an app that only shows text needs no feature", async () => {
  expect(await unusedIn(sourceOf({ app: "return <Text>hi</Text>;", logs: [] }))).toEqual(allFeatures());
});

test.each(Object.entries(FEATURE_CASES))("%s stays in an app that would break without it", async (label, cases) => {
  for (const one of cases) {
    const source = sourceOf(one);
    const unused = await unusedIn(source);
    const [built, broken] = await Promise.all(
      [unused, [...unused, label]].map((dropLabels) => bundle(source, { production: true, dropLabels })),
    );
    expect(await outcomeOf(built)).toEqual(one.logs);
    expect(await outcomeOf(broken)).not.toEqual(one.logs);
  }
});
