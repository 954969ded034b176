// Runs a built terminal app on a real pty through many updates with ever-new text, and shows whether its memory levels
// off. Usage: node bench/soak-terminal.mjs [updates]
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { spawn } from "@lydell/node-pty";

const SAMPLES = 10;
/** The most that memory may grow over the second half of the run, once caches are full. */
const ALLOWED_GROWTH = { heap: 1.05, rss: 1.1 };
const FRAME_END = "\x1b[?2026l";

// Each update is one frame, with a new node, text, colour, link, title and cluster.
const APP = `
import { Text, View, Window, useKey, useState } from "tercet";

export default component App() {
  const [count, setCount] = useState(0);
  const [memory, setMemory] = useState("");
  useKey("n", () => setCount((n) => n + 1));
  useKey("m", () => {
    gc();
    const { heapUsed, external, rss } = process.memoryUsage();
    setMemory(\` memory \${heapUsed + external} \${rss} at \${count}.\`);
  });
  const rows = Array.from({ length: 5 }, (_, index) => count + index);
  return (
    <Window title={count + memory}>
      <View style={{ border: "1px solid" }}>
        {rows.map((n) => (
          <Text key={n} href={"https://example.com/" + n} style={{ color: \`rgb(\${n % 256} \${(n >> 8) % 256} 200)\` }}>
            line {n} {(n * 2654435761).toString(36)} {String.fromCharCode(0x4e00 + (n % 20000), 0x300 + (n % 71))}
          </Text>
        ))}
      </View>
    </Window>
  );
}`;

function build(folder) {
  const entry = path.join(folder, "App.uix");
  const out = path.join(folder, "out");
  writeFileSync(path.join(folder, "package.json"), '{ "name": "soak" }');
  writeFileSync(entry, APP);
  const cli = fileURLToPath(new URL("../bin/app.js", import.meta.url));
  execFileSync(process.execPath, [cli, "build", entry, "--target", "terminal", "--out", out]);
  return out;
}

async function soak(app, updates) {
  const pty = spawn(process.execPath, ["--expose-gc", app], { name: "xterm-256color", cols: 160, rows: 50 });
  let output = "";
  let waiting;
  pty.onData((data) => {
    output += data;
    if (output.includes(FRAME_END)) waiting.resolve(output);
  });
  pty.onExit(() => waiting.reject(new Error(`The app ended:\n${output}`)));
  const frameAfter = (key) =>
    new Promise((resolve, reject) => {
      output = "";
      waiting = { resolve, reject };
      if (key) pty.write(key);
    });

  const samples = [];
  try {
    await frameAfter("");
    for (let sample = 0; sample < SAMPLES; sample++) {
      for (let done = 0; done < updates / SAMPLES; done++) await frameAfter("n");
      const [heap, rss, count] = /memory (\d+) (\d+) at (\d+)\./
        .exec(await frameAfter("m"))
        .slice(1)
        .map(Number);
      samples.push({ heap, rss });
      console.log(`${String(count).padStart(8)} ${[heap, rss].map((n) => (n / 1e6).toFixed(1).padStart(9)).join(" ")}`);
    }
  } finally {
    pty.kill();
  }
  return samples;
}

const updates = Number(process.argv[2] ?? 100_000);
if (!(updates >= SAMPLES)) {
  console.error(`Give a number of updates, at least ${SAMPLES}.`);
  process.exit(2);
}
const folder = mkdtempSync(path.join(tmpdir(), "tercet-soak-"));
try {
  const app = build(folder);
  console.log(" updates   heap MB    RSS MB");
  const samples = await soak(app, updates);
  for (const [name, allowed] of Object.entries(ALLOWED_GROWTH)) {
    const growth = samples.at(-1)[name] / samples[SAMPLES / 2 - 1][name];
    console.log(
      `${name} at the end is ${growth.toFixed(3)} times that at half way: ${growth <= allowed ? "level" : "GROWING"}`,
    );
    if (growth > allowed) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
