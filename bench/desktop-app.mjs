// Builds a desktop app as a user would, and runs it in a real window.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

/**
 * Calls `use` with `run(...args)`, which starts the app, and cleans up afterwards. With no display it starts an Xvfb.
 * `run` gives the process, and its standard output as lines.
 */
export async function withDesktopApp(source, use) {
  const folder = mkdtempSync(path.join(tmpdir(), "tercet-bench-"));
  const [entry, out] = [path.join(folder, "App.uix"), path.join(folder, "out")];
  const env = { ...process.env };
  const started = [];
  const start = (command, args) => {
    const child = spawn(command, args, { env, stdio: ["pipe", "pipe", command === "Xvfb" ? "ignore" : "inherit"] });
    started.unshift(child);
    return { child, lines: createInterface(child.stdout) };
  };
  try {
    writeFileSync(path.join(folder, "package.json"), '{ "name": "bench" }');
    writeFileSync(entry, source);
    const cli = fileURLToPath(new URL("../bin/app.js", import.meta.url));
    execFileSync(process.execPath, [cli, "build", entry, "--target", "desktop", "--out", out]);
    if (process.platform === "linux" && !env.DISPLAY && !env.WAYLAND_DISPLAY) {
      const server = start("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x900x24", "-nolisten", "tcp", "-noreset"]);
      env.DISPLAY = `:${(await once(server.lines, "line"))[0]}`;
    }
    return await use((...args) => start(process.execPath, ["--expose-gc", out, ...args]));
  } finally {
    for (const child of started) child.kill();
    rmSync(folder, { recursive: true, force: true });
  }
}
