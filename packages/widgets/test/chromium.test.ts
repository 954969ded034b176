import axe from "axe-core";
import { expect, test } from "vitest";
import { openPage } from "../../host-web/test/page.ts";

const SHOWCASE = `
  import { ThemeProvider, Window } from "tercet";
  import { Showcase } from "./packages/widgets/test/fixtures/showcase.tsx";
  const App = () => <ThemeProvider><Window title="Widgets"><Showcase /></Window></ThemeProvider>;`;

async function openShowcase(colorScheme: "light" | "dark" = "light") {
  const opened = await openPage(SHOWCASE, { viewport: { width: 840, height: 540 }, colorScheme });
  const press = async (...keys: string[]) => {
    for (const key of keys) await opened.page.keyboard.press(key);
    await opened.frame();
  };
  const focused = () =>
    opened.page.evaluate<string>("document.activeElement.ariaLabel ?? document.activeElement.textContent");
  return { ...opened, press, focused };
}

test.each(["light", "dark"] as const)(
  "axe-core finds nothing in the %s theme, whatever is open",
  { timeout: 120_000 },
  async (scheme) => {
    const { page, press, complaints } = await openShowcase(scheme);
    await page.evaluate(axe.source);
    const check = async (role: string) => {
      await page.getByRole(role).first().waitFor();
      const { violations, passes } = await page.evaluate<axe.AxeResults>("axe.run({ preload: false })");
      const found = violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => [id, html, failureSummary]),
      );
      expect.soft(found).toEqual([]);
      expect(passes.map(({ id }) => id)).toContain("color-contrast");
    };
    await page.getByRole("slider", { name: "Volume" }).focus();
    await check("main");
    await press("F10", "ArrowDown", "ArrowDown", "ArrowRight");
    await check("menu");
    await press("Escape", "Escape");
    await page.getByRole("combobox", { name: "Month" }).click();
    await check("listbox");
    await press("Tab", "Tab", "j", "ArrowDown");
    await check("option");
    await page.getByRole("button", { name: "Delete…" }).focus();
    await check("tooltip");
    await press("Enter");
    await check("dialog");
    expect(complaints).toEqual([]);
  },
);

test("the browser's keyboard and pointer work the widgets", async () => {
  const { page, press, focused, frame, complaints } = await openShowcase();
  await page.getByRole("checkbox", { name: "Off" }).click();
  await press("Tab", "Space");
  expect(await page.getByRole("checkbox").evaluateAll((all) => all.map((box) => box.ariaChecked))).toEqual([
    "true",
    "false",
    "mixed",
    "true",
  ]);

  await page.getByRole("radio", { name: "Medium" }).focus();
  await press("ArrowDown", "Tab", "d", "Enter");
  expect(await page.getByRole("radio", { checked: true }).textContent()).toBe("Small");
  expect(await page.getByRole("combobox", { name: "Month" }).textContent()).toBe("December");

  const search = page.getByRole("combobox", { name: "Search" });
  await search.click();
  await page.keyboard.type("ber");
  await page.getByRole("option", { name: "October" }).click();
  await press("Control+Backspace", "m", "ArrowUp", "ArrowDown", "Enter");
  expect([await search.inputValue(), await focused()]).toEqual(["March", "Search"]);

  await page.getByRole("menuitem", { name: "Edit" }).click();
  await page.mouse.move(20, 16);
  await page.getByRole("menuitem", { name: "Open recent" }).hover();
  await page.getByRole("menuitem", { name: "budget.csv" }).click();
  await frame();
  expect([await page.getByRole("menu").count(), await focused()]).toEqual([0, "Search"]);

  const slider = page.getByRole("slider", { name: "Volume" });
  await slider.hover();
  await page.mouse.down();
  await page.mouse.move(830, 10);
  await page.mouse.up();
  await press("ArrowLeft");
  expect(await slider.getAttribute("aria-valuenow")).toBe("99");

  await page.getByText("Card").click({ button: "right" });
  await press("ArrowDown");
  expect(await focused()).toBe("RemoveDelete");
  await press("Escape");

  await page.getByRole("button", { name: "Delete…" }).click();
  await press("Tab", "Tab", "Tab");
  expect(await focused()).toBe("Keep");
  await press("Escape");
  expect([await page.getByRole("dialog").count(), await focused()]).toEqual([0, "Delete…"]);
  expect(complaints).toEqual([]);
});

test("a native field edits, undoes and hides a password, and the theme follows the system", async () => {
  const { page, press, frame } = await openShowcase();
  const name = page.getByRole("textbox", { name: "Name" });
  await name.click();
  await press("End", "Control+Shift+ArrowLeft", "Control+x", "Home", "Control+v");
  expect(await name.inputValue()).toBe("LovelaceAda ");
  await press("Control+z", "Control+z");
  expect(await name.inputValue()).toBe("Ada Lovelace");
  expect(await page.getByLabel("Password").getAttribute("type")).toBe("password");

  await page.emulateMedia({ colorScheme: "dark" });
  await frame();
  await expect
    .poll(() => page.evaluate('getComputedStyle(document.querySelector(".t-window")).backgroundColor'))
    .toBe("rgb(22, 23, 26)");
});
