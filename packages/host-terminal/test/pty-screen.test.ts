import { existsSync } from "node:fs";
import path from "node:path";
import { inflateSync } from "node:zlib";
import { PNG } from "pngjs";
import { describe, expect, onTestFinished, test } from "vitest";
import { succeed } from "../../../test/rigs/processes.ts";
import { until } from "../../../test/rigs/wait.ts";
import { everything, useCases } from "./run-case.ts";

const { app, shell, folder, script } = useCases();
const box = (columns: number, text: string) =>
  `┌${"─".repeat(columns - 2)}┐\n│${text.padEnd(columns - 2)}│\n└${"─".repeat(columns - 2)}┘`;

describe("text", () => {
  test("borders around wide text and emoji are straight, even where the terminal measures them otherwise", async () => {
    const session = app(["Boxes", "こんにちは|ok ✅ ⏳|👨‍👩‍👧|e\u0301"]);
    await session.see("└─┘");
    const cell = (column: number, row: number) =>
      session.terminal.buffer.active.getLine(row)!.getCell(column)!.getChars();
    [10, 8, 2, 1].forEach((width, index) => {
      const edge = (column: number) => [0, 1, 2].map((row) => cell(column, index * 3 + row)).join("");
      expect([edge(0), edge(width + 1), edge(width + 2).trim()]).toEqual(["┌│└", "┐│┘", ""]);
    });
    expect(cell(1, 10)).toBe("e\u0301");
  });

  test("mixed CJK and ASCII wraps with every glyph once at 38, 39 and 40 columns", async () => {
    const text =
      "a漢字とかなが混ざった文章をwrapするとき、どの文字もonceだけ現れて、途中でsplitされないことを確かめます。";
    for (const columns of [38, 39, 40]) {
      const session = app(["Paragraph", text], { columns });
      await session.see("す。");
      expect(session.lines().join("")).toBe(text);
    }
  });

  test("escape sequences in text, a title or a link are shown and never run", async () => {
    const session = app(["Paragraph", "a\x1b[2Jb\x1b]52;c;aGk=\x07c\x9b31md\x1b\\end"]);
    await session.see("end");
    expect(session.screen()).toBe("a␛[2Jb␛]52;c;aGk=␇c�31md␛\\end");
    expect(session.title()).toBe("a�[2Jb�]52;c;aGk=�c�31md�\\end");
    expect(session.output()).toContain("\x1b]8;;https://example.com/a%1b[2Jb%1b]52;c;aGk=%07c%c2%9b31md%1b\\end\x1b\\");
  });

  test.each([
    [{}, "\x1b[38;2;255;0;0mready"],
    [{ COLORTERM: "" }, "\x1b[38;5;196mready"],
    [{ COLORTERM: "", TERM: "xterm" }, "\x1b[31mready"],
    [{ NO_COLOR: "1" }, "│ready"],
  ])("colour follows the environment %j", async (env, expected) => {
    const session = app(["Ending"], { env });
    await session.see("ready");
    expect(session.output()).toContain(expected);
  });
});

describe("frames", () => {
  test.each(["full", "inline"])(
    "a %s box as tall as the terminal ticks without scrolling or clearing",
    async (mode) => {
      const session = app(["Fitting", mode], { rows: 10 });
      await session.see(/tick \d\d/);
      const frames = session.output().split("\x1b[?2026h").slice(2, -1);
      expect(frames.length).toBeGreaterThan(0);
      for (const frame of frames) {
        expect(frame).toMatch(/^(\x1b\[[\d;]*[AGH]|[\r\n])+\d+[\r\n]*\x1b\[\?2026l$/);
      }
      expect(session.lines().map((line) => line[0])).toEqual([..."┌││││││││└"]);
      expect(session.terminal.buffer.normal.baseY).toBe(0);
    },
  );

  test("a full-screen app follows the terminal's size", async () => {
    const session = app(["Ending"], { columns: 30 });
    await session.see(box(30, "ready"));
    session.resize(20, 5);
    await until("the narrow box", () => session.screen() === box(20, "ready"));
  });

  test("a terminal that stops reading does not stop the app, and then gets the newest frame only", async () => {
    const done = path.join(folder, "flooded");
    const session = app(["Flood", done], { columns: 160, rows: 50 });
    await session.see("frame");
    session.pty.pause();
    await until("the app to draw its last frame", () => existsSync(done));
    session.pty.resume();
    await session.see("frame 200.");
    expect(session.output().split("\x1b[?2026h").length).toBeLessThan(100);
  });

  test("the real cursor rests at the caret while a spinner runs", async () => {
    const session = app(["Editing", ""], { env: { SPIN: "1" } });
    await session.see("tick");
    session.send("中a");
    await session.see("[中a]");
    const from = session.output().length;
    const frames = () => session.output().slice(from).split("\x1b[?2026l").slice(1, -1);
    await until("more ticks", () => frames().length >= 3);
    for (const frame of frames()) expect(frame).toMatch(/\x1b\[1;4H\x1b\[\?25h$/);
  });
});

describe("inline", () => {
  test.each(["box", "field"])("one copy of a %s stays on screen through 100, 60, 40 and 100 columns", async (kind) => {
    const session = shell(`echo earlier; exec $APP Inline ${kind}`, { columns: 100 });
    await session.see("width");
    // Once this key is answered, the app has also read the terminal's replies.
    session.send("\x0c");
    await session.see("logged");
    for (const columns of [100, 60, 40, 100]) {
      session.resize(columns, 24);
      await session.see(box(columns, `width ${columns}, printed 0`));
      expect(everything(session)).toBe(`earlier\nlogged\n${box(columns, `width ${columns}, printed 0`)}`);
    }
  });

  test("the same in tmux, which pushes wrapped rows off the top and brings them back", async () => {
    const tmux = (...args: string[]) =>
      succeed("tmux", ["-u", "-f", "/dev/null", "-S", path.join(folder, "tmux"), ...args]);
    await tmux("new-session", "-d", "-x", "100", "-y", "24", `echo earlier; exec ${process.execPath} ${script} Inline`);
    onTestFinished(async () => void (await tmux("kill-server")));
    let screen = "";
    for (const columns of [100, 60, 40, 100]) {
      await tmux("resize-window", "-x", String(columns), "-y", "24");
      const wanted = box(columns, `width ${columns}, printed 0`);
      await until(
        () => `${wanted} in\n${screen}`,
        async () => (screen = await tmux("capture-pane", "-p")).includes(wanted),
      );
      expect(screen.replace("earlier", "").trim()).toBe(wanted);
    }
    expect(await tmux("capture-pane", "-p", "-S", "-")).toMatch(/^earlier\n/);
  });

  test("40 rows in 24 leave the scrollback whole, and no row is repeated", async () => {
    const session = shell("seq 30; $APP Tall 40; echo after");
    await session.see(/tick \d\d/);
    session.send("q");
    await session.exited;
    const rows = Array.from({ length: 39 }, (_, row) => `row ${row}.`);
    const earlier = Array.from({ length: 30 }, (_, row) => row + 1);
    expect(everything(session).replace(/tick \d+/, "tick")).toBe([...earlier, ...rows, "tick", "after"].join("\n"));
  });

  test("printed and logged lines go above it, after a prompt that has no line break", async () => {
    const session = shell("printf prompt; $APP Inline; echo after", { columns: 30, rows: 5 });
    await session.see("printed 0");
    session.send("p\x0cp");
    await session.see("printed 2");
    session.send("pq");
    await session.exited;
    expect(everything(session).replace(/ +$/gm, "")).toBe(
      `prompt\ndone 0\nlogged\ndone 1\ndone 2\n${box(30, "width 30, printed 3")}\nafter`,
    );
    expect(session.output()).toContain("\x1b[38;2;0;255;0mdone 0");
  });
});

describe("images", () => {
  const png = new PNG({ width: 2, height: 4 });
  png.data = Buffer.from(
    ["ff0000ff", "0000ffff", "00ff00ff", "00000000"].map((pixel) => pixel + pixel).join(""),
    "hex",
  );
  const source = `data:image/png;base64,${PNG.sync.write(png).toString("base64")}`;

  test("are half blocks", async () => {
    const session = app(["Picture", source]);
    await session.see("▀▀\n▀▀");
    const cell = (row: number) => session.terminal.buffer.active.getLine(row)!.getCell(0)!;
    expect([cell(0).getFgColor(), cell(0).getBgColor(), cell(1).getFgColor()]).toEqual([0xff0000, 0x0000ff, 0x00ff00]);
    expect(cell(1).isBgDefault()).toBe(true);
  });

  test("go to kitty as pixels, with placeholder cells that name the picture, its row and its column", async () => {
    const session = app(["Picture", source], { env: { TERM: "xterm-kitty" } });
    const upload = /\x1b_Ga=T,U=1,f=32,o=z,i=(\d+),s=16,v=32,c=2,r=2,q=2,m=0;(.*?)\x1b\\/;
    const [, id, payload] = await until("the picture", () => upload.exec(session.output()));
    const pixels = inflateSync(Buffer.from(payload!, "base64"));
    expect([pixels.length, pixels.readUInt32BE(0), pixels.readUInt32BE(8 * 64)]).toEqual([
      2048, 0xff0000ff, 0x0000ffff,
    ]);
    await session.see("\u{10eeee}\u030d\u0305\u{10eeee}\u030d\u030d");
    expect(session.terminal.buffer.active.getLine(0)!.getCell(0)!.getFgColor()).toBe(Number(id));
  });
});
