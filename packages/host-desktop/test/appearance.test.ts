/** The system's tools are stand-ins that record how they were called, and print what the real ones do. */
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { scratchFolder } from "../../../test/rigs/processes.ts";
import { Preference } from "../src/appearance.ts";

const { platform } = process;
let folder: ReturnType<typeof scratchFolder>;
const place = (name: string) => path.join(folder.path, name);
const install = (tool: string, script: string) =>
  writeFileSync(place(tool), `#!/bin/sh\nprintf '%s\\n' "$*" >> "${place("calls")}"\n${script}\n`, { mode: 0o755 });
const calls = () => readFileSync(place("calls"), "utf8").split("\n").slice(0, -1);
const runOn = (value: string) => Object.defineProperty(process, "platform", { value });
/** A busy machine may start a shell slowly. */
const preference = (name: "dark" | "still", patienceMs = 30_000) => new Preference(name, "off", "on", patienceMs);

beforeEach(() => {
  folder = scratchFolder();
  writeFileSync(place("calls"), "");
  vi.stubEnv("PATH", folder.path).stubEnv("XDG_CURRENT_DESKTOP", "GNOME");
});
afterEach(() => {
  runOn(platform);
  vi.unstubAllEnvs();
  folder.remove();
});

const GNOME = "get org.gnome.desktop.interface";
const THEMES = String.raw`HKCU\Software\Microsoft\Windows\CurrentVersion\Themes\Personalize /v AppsUseLightTheme`;
const METRICS = String.raw`HKCU\Control Panel\Desktop\WindowMetrics /v MinAnimate`;

describe.each([
  ["linux", "dark", "gsettings", `${GNOME} color-scheme`, `echo "'prefer-dark'"`, `echo "'default'"`],
  ["linux", "still", "gsettings", `${GNOME} enable-animations`, "echo false", "echo true"],
  ["darwin", "dark", "defaults", "read -g AppleInterfaceStyle", "echo Dark", "exit 1"],
  ["darwin", "still", "defaults", "read com.apple.universalaccess reduceMotion", "echo 1", "echo 0"],
  ["win32", "dark", "reg", `query ${THEMES}`, "echo REG_DWORD 0x0", "echo REG_DWORD 0x1"],
  ["win32", "still", "reg", `query ${METRICS}`, "echo REG_SZ 0", "echo REG_SZ 1"],
] as const)("on %s, %s", (system, name, tool, question, yes, no) => {
  test("is asked once it is wanted, is known at once, and follows a change", async () => {
    runOn(system);
    install(tool, yes);
    const asked = preference(name);
    await asked.askAgain();
    expect(calls()).toEqual([]);
    expect([asked.signal.get(), asked.signal.get()]).toEqual(["on", "on"]);
    expect(calls()).toEqual([question]);
    install(tool, no);
    await asked.askAgain();
    expect(asked.signal.get()).toBe("off");
  });
});

test("a bare X server is not asked", () => {
  runOn("linux");
  vi.stubEnv("XDG_CURRENT_DESKTOP", "");
  install("gsettings", "echo prefer-dark");
  expect([preference("dark").signal.get(), calls()]).toEqual(["off", []]);
});

test("a tool that is missing, or that hangs, means no preference", () => {
  runOn("linux");
  expect(preference("dark").signal.get()).toBe("off");
  install("gsettings", "exec /bin/sleep 600");
  expect(preference("dark", 50).signal.get()).toBe("off");
});

test("a tool that dies leaves the last answer standing", async () => {
  runOn("linux");
  install("gsettings", "echo prefer-dark");
  const asked = preference("dark");
  expect(asked.signal.get()).toBe("on");
  install("gsettings", "kill $$");
  await asked.askAgain();
  expect(asked.signal.get()).toBe("on");
});
