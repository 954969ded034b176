import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { drive, type Driver, TARGETS } from "./rigs/targets.ts";

describe.each(TARGETS)("on %s", (target) => {
  let app: Driver;
  beforeAll(async () => void (app = await drive(target, new URL("fixtures/input-scenes.tsx", import.meta.url))));
  afterAll(() => app.stop());

  const events = () => app.call("take");
  async function show(scene: string) {
    await app.show(scene);
    await app.call("reset");
  }
  async function click(x: number, y: number, button = 0) {
    await app.move(x, y);
    await app.down(button);
    await app.up(button);
    return events();
  }
  const move = async (x: number, y: number) => (await app.move(x, y), events());
  const press = async (...keys: string[]) => (await app.press(...keys), events());

  test("out, leave, over and enter come in the DOM's order", async () => {
    await show("Hovering");
    expect(await move(44, 40)).toBe("pointerover a, pointerover parent, pointerenter parent, pointerenter a");
    expect(await move(140, 40)).toBe(
      "pointerout a, pointerout parent, pointerleave a, pointerover b, pointerover parent, pointerenter b",
    );
    expect(await move(404, 40)).toBe("pointerout b, pointerout parent, pointerleave b, pointerleave parent");
  });

  test("a click bubbles, and a second one soon after is a double click", async () => {
    await show("Pressing");
    expect(await click(44, 40)).toBe(
      "pointerdown a, pointerdown parent, pointerup a, pointerup parent, click a, click parent",
    );
    await show("Pressing");
    await app.move(44, 40);
    await Promise.all([app.down(), app.up(), app.down(0, 2), app.up(0, 2)]);
    expect(await events()).toMatch(/click a, click parent, dblclick a, dblclick parent$/);
  });

  test("a press and a release on different nodes click their common ancestor", async () => {
    await show("Pressing");
    await app.move(44, 40);
    await app.down();
    await app.move(140, 40);
    await app.up();
    expect(await events()).toBe("pointerdown a, pointerdown parent, pointerup b, pointerup parent, click parent");
  });

  test("the secondary button asks for a menu, and does not click", async () => {
    await show("Pressing");
    expect(await click(44, 40, 2)).toBe(
      "pointerdown a, pointerdown parent, contextmenu a, contextmenu parent, pointerup a, pointerup parent",
    );
  });

  test("stopPropagation stops, and a disabled node takes neither click nor focus", async () => {
    await show("Stopping");
    expect(await click(12, 24)).toBe("stopped at 12,24");
    expect(await click(76, 24)).toBe("");
  });

  test("hit tests respect zIndex, pointerEvents, clips, translation and scrolling", async () => {
    await show("Stacking");
    const hits = [];
    for (const [x, y] of [
      [44, 8],
      [76, 8],
      [108, 8],
      [172, 8],
      [204, 8],
      [12, 104],
      [108, 136],
      [12, 200],
    ])
      hits.push(await click(x!, y!));
    expect(hits).toEqual(["raised", "later", "floor", "clipped", "floor", "floor", "moved", "first"]);
    await app.wheel(48);
    await expect.poll(() => app.call("use", "scroller", "scrollMetrics"), { timeout: 20_000 }).toMatchObject({ y: 48 });
    expect(await click(12, 200)).toBe("second");
  });

  test("hit tests respect radius and rotation, which a terminal does not draw", async () => {
    await show("Stacking");
    const hits = [await click(324, 8), await click(388, 56), await click(540, 8), await click(484, 56)];
    expect(hits).toEqual(
      target === "terminal" ? ["round", "round", "floor", "turned"] : ["floor", "round", "turned", "floor"],
    );
  });

  test("a span is a target of its own", async () => {
    await show("Spans");
    expect([await click(20, 8), await click(116, 8)]).toEqual(["click span, click paragraph", "click paragraph"]);
  });

  test("a captured pointer stays with its node until release", async () => {
    await show("Capturing");
    await move(12, 8);
    await app.down();
    expect(await move(100, 8)).toBe("pointermove handle");
    await app.up();
    expect(await events()).toBe("pointerup handle, pointerenter other");
  });

  test("the wheel scrolls unless it is prevented", async () => {
    await show("Wheeling");
    await app.move(12, 8);
    await app.wheel(48);
    await expect
      .poll(() => app.call("use", "scroller", "scrollMetrics"), { timeout: 20_000 })
      .toMatchObject({ y: 48, height: 48, contentHeight: 480 });
    await app.call("setFlag", true);
    await app.wheel(48);
    expect([await events(), await app.call("use", "scroller", "scrollMetrics")]).toMatchObject([
      "wheel 48, wheel 48",
      { y: 48 },
    ]);
  });

  test("state styles and hooks follow the pointer and focus, and the ring waits for the keyboard", async () => {
    await app.show("States");
    const size = async () => Object.values((await app.call("use", "box", "bounds")) as object).slice(2);
    expect([await events(), await size()]).toEqual(["hovered false, focused false, in 640x384", [16, 32]]);
    expect([await move(4, 8), await size()]).toEqual(["hovered true, focused false, in 640x384", [32, 32]]);
    await app.down();
    expect([await events(), await size()]).toEqual(["hovered true, focused true, in 640x384", [48, 48]]);
    await app.up();
    await app.press("x");
    expect(await size()).toEqual([32, 64]);
  });

  test("Tab follows tabIndex, then the document, and skips what cannot take focus", async () => {
    await show("Tabbing");
    expect(await press("tab", "tab", "tab", "tab", "shift+tab")).toBe(
      "focus early, focus a, focus b, focus c, focus b",
    );
  });

  test("focus() does nothing on a node that cannot take focus", async () => {
    await show("Tabbing");
    for (const id of ["skipped", "plain", "disabled", "hidden"]) await app.call("use", id, "focus");
    await app.call("use", "plain", "blur");
    expect([await events(), await press("shift+tab")]).toEqual(["focus skipped", "focus a"]);
  });

  test("Tab goes on from where the focused node was removed", async () => {
    await show("Tabbing");
    await app.call("use", "b", "focus");
    await app.call("setFlag", true);
    expect(await press("tab")).toBe("focus b, focus c");
  });

  test("keys go to the focused node and bubble; Enter and Space click; shortcuts spare a field's typing", async () => {
    await show("Keys");
    expect(await press("enter", "space", "q")).toBe(
      "click button, parent saw  , click button, parent saw q, shortcut q",
    );
    await app.call("setFlag", true);
    expect(await press("enter", "q", "tab")).toBe("parent saw q");
    await app.call("setFlag", false);
    expect(await press("tab")).toBe("blur button, focus field, focusin parent");
    expect(await press("q", "ctrl+s")).toBe("parent saw q, typed q, parent saw s, shortcut s");
    expect(await click(12, 8)).toBe("blur field, focus button, focusin parent, click button");
    expect(await click(12, 200)).toBe("blur button");
  });

  test("a trap takes focus, keeps it against Tab and clicks, and gives it back", async () => {
    await show("Trapping");
    await app.call("setFlag", true);
    expect(await press("tab", "tab", "shift+tab")).toBe("focus x, focus y, focus x, focus y");
    expect(await click(12, 40)).toBe("");
    await app.call("setFlag", false);
    expect(await events()).toBe("focus opener");
  });

  test("arrow keys move to the neighbour, and stop at the edge", async () => {
    await show("Arrows");
    expect(await press("right", "right", "down", "left", "up", "up")).toBe("focus b, focus d, focus c, focus a");
  });

  test("focus scrolls its node into view", async () => {
    await show("Revealing");
    await app.press("tab", "tab");
    expect(await app.call("use", "c", "bounds")).toMatchObject({ y: 32 });
  });

  test("a node that moves by identity keeps its state and focus", async () => {
    await show("Moving");
    await app.press("enter");
    await app.call("setFlag", true);
    expect([await press("enter"), await app.call("use", "counter", "bounds")]).toMatchObject([
      "count 1, count 2",
      { x: 64 },
    ]);
  });
});
