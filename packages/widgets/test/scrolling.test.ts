import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { drive, type Driver, TARGETS } from "../../../test/rigs/targets.ts";

const LAST = 999_999;

describe.each(TARGETS)("on %s", { timeout: 120_000 }, (target) => {
  let app: Driver;
  beforeAll(async () => {
    app = await drive(target, new URL("./fixtures/scrolling-scenes.tsx", import.meta.url));
  }, 120_000);
  afterAll(() => app.stop());

  const eventually = (name: string, ...args: unknown[]) =>
    expect.poll(() => app.call(name, ...args), { timeout: 15_000 });
  const view = () => app.call("rowsInView") as Promise<{ first: number; last: number; mounted: number }>;
  const drag = async (x: number, y: number, toX: number, toY: number) => {
    await app.move(x - 16, y);
    await app.move(x, y);
    await app.down();
    await app.move((x + toX) / 2, (y + toY) / 2);
    await app.move(toX, toY);
    await app.up();
  };

  describe.each(["Fixed", "Measured", "Selectable"])("a %s list of a million rows, with no style", (scene) => {
    test("mounts what is in view, and End and Home reach its ends", async () => {
      await app.show(scene);
      await eventually("rowsInView").toMatchObject({ first: 0 });
      await app.press("tab", "end");
      await eventually("rowsInView").toMatchObject({ last: LAST });
      expect((await view()).mounted).toBeLessThan(25);
      await app.press("home");
      await eventually("rowsInView").toMatchObject({ first: 0 });
    });

    test("its bar leads to the middle and to the last row", async () => {
      await app.show(scene);
      await drag(635, 8, 635, 192);
      await expect.poll(async () => Math.round((await view()).first / 100_000), { timeout: 15_000 }).toBe(5);
      await drag(635, 192, 635, 383);
      await eventually("rowsInView").toMatchObject({ last: LAST });
    });
  });

  test.each([
    ["Fixed", 2],
    ["Measured", 3],
  ])("the wheel moves a %s list by its own distance anywhere, and reaches the last row", async (scene, rowsIn96) => {
    await app.show(scene);
    await app.move(100, 100);
    await app.call("scrollToRow", 500_000, "start");
    await eventually("rowsInView").toMatchObject({ first: 500_000 });
    await app.wheel(96);
    await eventually("rowsInView").toMatchObject({ first: 500_000 + rowsIn96 });
    await app.wheel(-96);
    await app.wheel(-96);
    await eventually("rowsInView").toMatchObject({ first: 500_000 - rowsIn96 });
    await app.call("scrollToRow", LAST - 40, "start");
    await expect.poll(async () => (await app.wheel(288), (await view()).last), { timeout: 30_000 }).toBe(LAST);
  });

  test("End reaches the last row while nothing has focus", async () => {
    await app.show("Fixed");
    await app.press("end");
    await eventually("rowsInView").toMatchObject({ last: LAST });
  });

  test("a list that was hidden comes back where it was", async () => {
    await app.show("InTabs");
    await app.call("scrollToRow", 500_000, "end");
    await app.press("tab", "right", "left");
    await eventually("rowsInView").toMatchObject({ last: 500_000 });
  });

  test.each(["Fixed", "Measured"])(
    "End shows the last row of a %s list that is partly below the window",
    async (scene) => {
      await app.show(`${scene}Below`);
      await app.press("tab", "end");
      await eventually("rowsInView").toMatchObject({ last: LAST });
    },
  );

  test("a log follows its end, lets go when scrolled away, and follows again from the end", async () => {
    await app.show("Log");
    await eventually("rowsInView").toMatchObject({ last: 99 });
    await app.call("addLines", 50);
    await eventually("rowsInView").toMatchObject({ last: 149 });
    await app.move(100, 100);
    await app.wheel(-96);
    await eventually("rowsInView").toMatchObject({ last: 146 });
    await app.call("addLines", 50);
    expect(await view()).toMatchObject({ last: 146 });
    await app.press("tab", "end");
    await app.call("addLines", 1);
    await eventually("rowsInView").toMatchObject({ last: 200 });
  });

  test("a wide table's header scrolls sideways with its rows", async () => {
    await app.show("Wide");
    const start = (await app.call("leftOf", "b")) as number;
    await app.move(100, 100);
    await app.down();
    await app.up();
    await app.press("right");
    await eventually("leftOf", "b").toBeLessThan(start);
    const apart = async () => Number(await app.call("leftOf", "b")) - Number(await app.call("leftOf", "cell b"));
    await expect.poll(apart, { timeout: 15_000 }).toBe(0);
  });

  test("the wheel scrolls an inner ScrollView to its end, and then the outer one", async () => {
    await app.show("Scrollers");
    await app.move(40, 24);
    await app.wheel(96);
    await eventually("offsets").toEqual([0, 96]);
    // A browser keeps to one scroller until the wheel has rested or the pointer has moved.
    await app.move(80, 40);
    await app.wheel(48);
    await eventually("offsets").toEqual([48, 96]);
  });

  test("each of two nested ScrollViews has a bar to drag", async () => {
    await app.show("Scrollers");
    await drag(155, 8, 155, 150);
    await eventually("offsets").toEqual([0, 96]);
    await drag(315, 8, 315, 300);
    await eventually("offsets").toEqual([576, 96]);
  });

  test("a Split's divider follows the pointer, and then the keys", async () => {
    await app.show("Panes");
    const start = (await app.call("leftOf", "right")) as number;
    await drag(162, 100, 322, 200);
    await eventually("leftOf", "right").toBe(start + 160);
    await app.press("left");
    await eventually("leftOf", "right").toBe(start + 144);
  });
});
