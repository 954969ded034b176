import axe from "axe-core";
import { expect, test } from "vitest";
import { openPage } from "../../host-web/test/page.ts";

test.each(["light", "dark"])("axe-core finds nothing in the %s data widgets", { timeout: 120_000 }, async (scheme) => {
  const { page, complaints, frame } = await openPage(
    `import { Showcase } from "./packages/widgets/test/fixtures/data-showcase.tsx";
     const App = () => <Showcase scheme="${scheme}" />;`,
    { viewport: { width: 960, height: 720 } },
  );
  await frame();
  expect(complaints).toEqual([]);
  await page.evaluate(axe.source);
  // Landmarks are the app's business.
  const { violations, passes } = await page.evaluate<axe.AxeResults>(
    'axe.run(".t-window", { preload: false, rules: { region: { enabled: false } } })',
  );
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => [id, html, failureSummary])),
  ).toEqual([]);
  expect(passes.map(({ id }) => id)).toEqual(expect.arrayContaining(["color-contrast", "aria-required-children"]));
});

test("on the web, a file picker opens the browser's dialog", async () => {
  const { page, logged } = await openPage(`import { FilePicker } from "tercet";
    const App = () => <FilePicker extensions={[".TXT"]} onPick={async (file) => log(file.name, ...(await file.bytes()))} />;`);
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.getByRole("button").click()]);
  expect(await chooser.element().getAttribute("accept")).toBe(".txt");
  await chooser.setFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from([7, 8]) });
  await expect.poll(logged, { timeout: 20_000 }).toEqual(["a.txt 7 8"]);
});
