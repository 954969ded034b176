import { expect, test } from "vitest";
import { until } from "../../../../test/rigs/wait.ts";
import { useDisplay } from "./launch.ts";
import { askToClose } from "./x-client.ts";

const rig = useDisplay({ windowManager: true });
const property = (window: string, name: string) => rig.display.tool("xprop", "-id", window, name);
const close = (window: string) => askToClose(rig.display.env.DISPLAY!, window);

test("two windows share state and context, can refuse to close, and the last to close ends the app", async () => {
  const app = await rig.launch("Pair");
  const [left, right] = [await rig.display.window("^left 0$"), await rig.display.window("^right 0$")];
  await rig.shows(right, 10, 10, "#ff0000");
  await until("the place that was asked for", () => rig.display.geometry(right).y === 80);
  close(right);
  await app.next("closeRequest");

  rig.display.click(left, 10, 10);
  await rig.shows(right, 10, 10, "#0000ff");
  expect([rig.display.title(left), rig.display.title(right)]).toEqual(["left 1", "right 1"]);

  close(right);
  await until("one window", () => !rig.display.tool("xwininfo", "-root", "-tree").includes("right 1"));
  // Away from the pointer, which is part of the picture.
  await rig.shows(left, 100, 60, "#0000ff");
  close(left);
  expect(await app.exited).toBe(0);
  expect(app.stderr()).toBe("");
});

test("the user's moving, resizing and focusing are reported, down to the minimum size", async () => {
  const app = await rig.launch("Managed");
  const window = await rig.display.window("^managed$");
  await app.reaches("active", true);
  rig.display.xdotool("windowsize", window, 500, 400);
  await app.reaches("resize", [500, 400]);
  await rig.shows(window, 499, 399, "#008000");
  rig.display.xdotool("windowsize", window, 10, 10);
  await app.reaches("resize", [250, 150]);

  rig.display.xdotool("windowmove", window, 40, 60);
  const { x, y } = await until("the move", () => rig.display.geometry(window).x < 60 && rig.display.geometry(window));
  await app.reaches("move", [x, y]);
  await rig.launch("Slider");
  await app.reaches("active", false);
});

test("a window follows its props", async () => {
  const app = await rig.launch("Managed");
  const window = await rig.display.window("^managed$");
  expect(property(window, "WM_CLASS")).toContain('"fixture"');
  expect(rig.display.tool("xprop", "-id", window, "-len", 32, "32c", " $0+", "_NET_WM_ICON")).toContain(
    `128, 128, ${0xffff0000}`,
  );

  app.tell("set", { title: "två\u0000\n🤐", width: 420, height: 260, x: 200, y: 150 });
  await app.reaches("resize", [420, 260]);
  expect(app.all("resize")).toHaveLength(1);
  await until("the move", () => rig.display.geometry(window).x === 200);
  expect(rig.display.geometry(window)).toEqual({ x: 200, y: 150, width: 420, height: 260 });
  expect(rig.display.title(window)).toBe("två  🤐");

  app.tell("set", { maximized: true });
  await until("a maximised window", () => app.all("resize").at(-1)[0] > 1200);
  app.tell("set", { maximized: false });
  await app.reaches("resize", [420, 260]);
  app.tell("set", { fullScreen: true });
  await app.reaches("resize", [1280, 900]);
  await rig.shows(window, 1279, 899, "#008000");
  app.tell("set", { fullScreen: false });
  await app.reaches("resize", [420, 260]);

  app.tell("set", { borderless: true, resizable: false });
  await until("no frame", () => property(window, "_NET_FRAME_EXTENTS").includes("0, 0, 0, 0"));
  await until("a fixed size", () => property(window, "WM_NORMAL_HINTS").includes("maximum size: 420 by 260"));
});

test.each([{ maximized: true }, { fullScreen: true }])("a window can start with %o", async (settings) => {
  await rig.launch("Managed", {}, settings);
  const window = await rig.display.window("^managed$");
  await until("a large window", () => rig.display.geometry(window).width > 1200);
  await rig.shows(window, 1200, 800, "#008000");
});

test("what another window covered comes back with no new frame", async () => {
  const app = await rig.launch("Managed", {}, { x: 280, y: 280 });
  const window = await rig.display.window("^managed$");
  const cover = await rig.launch("Slider");
  await rig.shows(window, 100, 80, "#ffffff");
  const frames = app.all("frame").length;
  await cover.stop();
  await rig.shows(window, 100, 80, "#008000");
  expect(app.all("frame")).toHaveLength(frames);
});
