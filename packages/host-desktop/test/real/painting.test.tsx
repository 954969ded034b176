import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { until } from "../../../../test/rigs/wait.ts";
import { colorAt, difference, show } from "../render.ts";
import { APPS } from "./apps.tsx";
import { useDisplay } from "./launch.ts";

const rig = useDisplay({ width: 1700, height: 1300 });

const setDpi = (dpi: number) =>
  rig.display.tool("xprop", "-root", "-f", "RESOURCE_MANAGER", "8s", "-set", "RESOURCE_MANAGER", `Xft.dpi:\t${dpi}\n`);
const clearDpi = () => void rig.display.tool("xprop", "-root", "-remove", "RESOURCE_MANAGER");

/** Waits until a real window shows exactly what the headless platform draws. */
async function expectPicture(window: string, name: keyof typeof APPS, scale = 1) {
  const expected = show(
    <>
      {[APPS[name]].map((Root) => (
        <Root key={name} />
      ))}
    </>,
    { size: undefined, scale },
  ).window.pixels();
  await until(`the picture of ${name}`, () => difference(rig.display.screenshot(window), expected).count === 0);
  return expected;
}

describe("scale", () => {
  const linesAtScale1 = () =>
    show(<APPS.Scaled />, { size: undefined })
      .window.displayList()
      .commands.flatMap((command) => (command.op === "text" ? command.text : []));

  async function expectScale(app: Awaited<ReturnType<typeof rig.launch>>, frame: unknown, scale: number) {
    const window = await rig.display.window("^scaled$");
    expect(linesAtScale1().length).toBeGreaterThan(4);
    expect(frame).toEqual({ width: 800 * scale, height: 600 * scale, lines: linesAtScale1() });
    expect(await app.next("target")).toEqual({ x: 770, y: 570, width: 20, height: 20 });
    await expectPicture(window, "Scaled", scale);
    rig.display.click(window, 768 * scale, 580 * scale);
    rig.display.click(window, 772 * scale, 588 * scale);
    await app.reaches("click", [772, 588]);
    expect(app.all("click")).toHaveLength(1);
  }

  test.each([1, 1.5, 2])("at %d the first frame fills the window, lines break alike and clicks land", async (scale) => {
    const app = await rig.launch("Scaled", { TERCET_SCALE: String(scale) });
    await expectScale(app, app.all("frame")[0], scale);
  });

  test("it comes from the desktop's setting, and follows a change while the app runs", async () => {
    onTestFinished(clearDpi);
    setDpi(144);
    const app = await rig.launch("Scaled", {}, { x: 0, y: 0 });
    expect(app.all("frame")[0].width).toBe(1200);
    setDpi(192);
    await until("a frame at scale 2", () => app.all("frame").at(-1).width === 1600);
    await expectScale(app, app.all("frame").at(-1), 2);
  });

  test("zoom magnifies the content of a window that keeps its size", async () => {
    const app = await rig.launch("Scaled");
    app.tell("set", { zoom: 2 });
    const window = await rig.display.window("^scaled$");
    await rig.shows(window, 745, 545, "#ff0000");
    rig.display.click(window, 746, 546);
    await app.reaches("click", [373, 273]);
    expect(rig.display.geometry(window)).toMatchObject({ width: 800, height: 600 });
  });

  test("a TERCET_SCALE that is no scale is refused", async () => {
    const app = rig.spawn("Scaled", { TERCET_SCALE: "150%" });
    expect(await app.exited).toBe(1);
    expect(app.stderr()).toMatch(/^TERCET_SCALE is "150%"\. Set it to a number/);
  });
});

test("with an empty font configuration, text shows in Roboto", async () => {
  const empty = path.join(rig.folder, "fonts.conf");
  writeFileSync(empty, "<fontconfig/>");
  const app = await rig.launch("Words", { FONTCONFIG_FILE: empty });
  const picture = await expectPicture(await rig.display.window("^words$"), "Words");
  expect(picture.data.some((level) => level === 0)).toBe(true);
  expect(app.stderr()).toBe("");
});

test("it draws with no OpenGL, and never loads it", async () => {
  const app = await rig.launch("Paint", { SDL_VIDEO_GL_DRIVER: "/nonexistent", SDL_VIDEO_EGL_DRIVER: "/nonexistent" });
  await expectPicture(await rig.display.window("^paint$"), "Paint");
  expect(readFileSync(`/proc/${app.child.pid}/maps`, "utf8")).not.toMatch(/libE?GL\.so|_dri\.so/);
});

test.each([
  ["no display", undefined, /neither DISPLAY nor WAYLAND_DISPLAY is set/],
  ["a display that does not answer", "nowhere", /"nowhere"/],
])("with %s it says so and ends with 1", async (_, DISPLAY, cause) => {
  const app = rig.spawn("Paint", { DISPLAY, XDG_RUNTIME_DIR: rig.folder });
  expect(await app.exited).toBe(1);
  expect(app.stderr()).toMatch(cause);
  expect(app.stderr()).toContain("--target terminal");
  expect(app.stderr()).not.toMatch(/\n\s+at /);
});

test("text with an emoji from another font is painted as wide as it was measured", async () => {
  const app = await rig.launch("Words", {}, { text: "a🤐b" });
  const [text, sibling] = await app.next("boxes");
  const window = await rig.display.window("^words$");
  const inked = await until("the text", () => {
    const shot = rig.display.screenshot(window);
    const rows = Array.from({ length: shot.height }, (_, y) => y);
    const colors = Array.from({ length: shot.width }, (_, x) => rows.map((y) => colorAt(shot, x, y)));
    return colors[0]![0] === "#ffffff" && colors;
  });
  const lastInk = inked.findLastIndex((column) => column.some((color) => color !== "#ffffff"));
  expect(sibling.x).toBeCloseTo(text.x + text.width, 1);
  expect(sibling.x - lastInk).toBeGreaterThan(0);
  expect(sibling.x - lastInk).toBeLessThan(5);
  expect(inked.flat().some((color) => /^#f.[c-e].[0-4].$/.test(color))).toBe(true);
});

test("a border needs no background, and the background behind text is even", async () => {
  await rig.launch("Paint");
  const window = await rig.display.window("^paint$");
  await rig.shows(window, 1, 50, "#008000");
  const shot = rig.display.screenshot(window);
  expect([3, 4, 95, 96].map((x) => colorAt(shot, x, 50))).toEqual(["#008000", "#ffffff", "#ffffff", "#008000"]);
  const aboveAndBeside = Array.from({ length: 100 }, (_, at) => [colorAt(shot, 100 + at, 0), colorAt(shot, 140, at)]);
  expect(new Set(aboveAndBeside.flat())).toEqual(new Set(["#fde68a"]));
});

test("a view whose rotation changes each frame turns, and leaves no trail", async () => {
  const app = await rig.launch("Paint");
  const window = await rig.display.window("^paint$");
  for (const angle of [30, 60, 90]) {
    app.tell("set", { angle });
    const [x, y] = [Math.cos, Math.sin].map((part) => Math.round(40 * part((angle * Math.PI) / 180)));
    await rig.shows(window, 250 + x!, 50 + y!, "#ff0000");
  }
  const shot = rig.display.screenshot(window);
  expect([colorAt(shot, 290, 50), colorAt(shot, 284, 70), colorAt(shot, 270, 84)]).toEqual(Array(3).fill("#ffffff"));
});

test("after one scroll no more frames come", async () => {
  const app = await rig.launch("Scrolling");
  const window = await rig.display.window("^scrolling$");
  rig.display.click(window, 50, 50, 5);
  await app.reaches("scroll", 100);
  await rig.shows(window, 50, 0, "#0000ff");
  const frames = app.all("frame").length;
  app.tell("idle");
  expect(await app.next("idle")).toBe(true);
  expect(app.all("frame")).toHaveLength(frames);
});

test("over 2,000 frames with resizes and screenshots, resident memory levels off", { timeout: 240_000 }, async () => {
  const app = await rig.launch("Words");
  app.tell("churn", 2000);
  const [resident]: number[][] = await until(
    "2,000 frames",
    () => app.all("resident").length > 0 && app.all("resident"),
    200_000,
  );
  // One window's pixels lost at each of the last 50 resizes would be 40 MB.
  expect(Math.min(...resident!.slice(-4)) - Math.min(...resident!.slice(6, 10))).toBeLessThan(12);
});
