import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { scratchFolder } from "../../../test/rigs/processes.ts";
import { notify, openFiles, openWithSystem, runTool, saveFile } from "../src/index.ts";

let folder: ReturnType<typeof scratchFolder>;
const inFolder = (name: string) => path.join(folder.path, name);

/** Puts a stand-in for a tool on PATH, and gives a way to read the arguments that it got. */
function install(name: string, { prints = "", code = 0 } = {}) {
  writeFileSync(inFolder(`${name}.out`), prints);
  writeFileSync(inFolder(name), `#!/bin/sh\nprintf '%s\\0' "$@" > "$0.args"\n/bin/cat "$0.out"\nexit ${code}\n`, {
    mode: 0o755,
  });
  return () =>
    readFileSync(inFolder(`${name}.args`), "utf8")
      .split("\0")
      .slice(0, -1);
}

beforeEach(() => {
  folder = scratchFolder();
  vi.stubEnv("PATH", folder.path);
  vi.stubEnv("DISPLAY", "none");
});
afterEach(() => {
  vi.unstubAllEnvs();
  folder.remove();
});

describe.runIf(process.platform === "linux")("on Linux", () => {
  test("a tool gets its input, and one that is missing or too slow is told apart", async () => {
    expect(await runTool("/bin/cat", [], { input: "å 🤐" })).toEqual({ code: 0, stdout: "å 🤐" });
    expect(await runTool("absent", [])).toBeUndefined();
    expect(await runTool("/bin/sleep", ["600"], { timeoutMs: 1 })).toEqual({ code: null, stdout: "" });
  });

  test("a URL reaches the opener as one argument, and a file by its whole path", async () => {
    const args = install("xdg-open");
    await openWithSystem("https://example.test/?a=1&b=$HOME 'x'");
    expect(args()).toEqual(["https://example.test/?a=1&b=$HOME 'x'"]);
    writeFileSync(inFolder("-n"), "");
    await openWithSystem(path.relative(".", inFolder("-n")));
    expect(args()).toEqual([inFolder("-n")]);
  });

  test("opening says what is wrong", async () => {
    await expect(openWithSystem("example.test")).rejects.toThrow("A URL needs its scheme");
    await expect(openWithSystem("https://example.test")).rejects.toThrow("Install xdg-utils");
    install("gio", { code: 2 });
    await expect(openWithSystem("https://example.test")).rejects.toThrow("has no program for it");
  });

  test("a notification's text stays text", async () => {
    expect(await notify("Nobody shows this")).toBe(false);
    const args = install("notify-send");
    expect(await notify("--help", "<b>1 & 2</b> C:\\new")).toBe(true);
    expect(args()).toEqual(["--", "--help", "&lt;b&gt;1 &amp; 2&lt;/b&gt; C:\\\\new"]);
  });

  test.each(["zenity", "kdialog"])("%s gives the files that were chosen", async (tool) => {
    writeFileSync(inFolder("a b.png"), "picture");
    const args = install(tool, { prints: `${inFolder("a b.png")}\n${inFolder("c|d.PNG")}\n` });
    const files = await openFiles({ title: "--pick", extensions: [".png"], multiple: true });
    expect(files.map((file) => file.name)).toEqual(["a b.png", "c|d.PNG"]);
    expect(files.map((file) => file.size)).toEqual([7, 0]);
    expect(Buffer.from(await files[0]!.bytes()).toString()).toBe("picture");
    expect(args()).toEqual(
      expect.arrayContaining(["--title=--pick", "--multiple", expect.stringContaining("*.png *.PNG")]),
    );
  });

  test("a cancelled dialog gives nothing, and one that cannot show says why", async () => {
    await expect(openFiles()).rejects.toThrow("Install zenity or kdialog");
    await expect(openFiles({ extensions: ["a|b"] })).rejects.toThrow("not a file extension");
    install("zenity", { code: 1 });
    expect([await openFiles(), await saveFile("text")]).toEqual([[], null]);
    vi.stubEnv("DISPLAY", "");
    vi.stubEnv("WAYLAND_DISPLAY", "");
    await expect(saveFile("text")).rejects.toThrow("needs a display");
  });

  test("saving over a file keeps its link and its permissions, and leaves no draft", async () => {
    writeFileSync(inFolder("real.txt"), "old");
    chmodSync(inFolder("real.txt"), 0o600);
    symlinkSync("real.txt", inFolder("link.txt"));
    install("zenity", { prints: `${inFolder("link.txt")}\n` });
    expect(await saveFile("new", { name: "link.txt" })).toEqual({ name: "link.txt", path: inFolder("link.txt") });
    expect(readFileSync(inFolder("real.txt"), "utf8")).toBe("new");
    expect(statSync(inFolder("real.txt")).mode & 0o777).toBe(0o600);
    expect(lstatSync(inFolder("link.txt")).isSymbolicLink()).toBe(true);
    expect(readdirSync(folder.path).filter((name) => name.endsWith(".draft"))).toEqual([]);
  });
});
