// Runs a built terminal app on a real pty through many updates with ever-new text, and shows whether its memory levels
// off. Usage: node bench/soak-terminal.mjs [updates]
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { spawn } from "@lydell/node-pty";
import { judgeGrowth, printSample, SAMPLES, updatesWanted } from "./soak.mjs";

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
      samples.push({ count, heap, rss });
      printSample(samples);
    }
  } finally {
    pty.kill();
  }
  return samples;
}

const updates = updatesWanted();
const folder = mkdtempSync(path.join(tmpdir(), "tercet-soak-"));
try {
  judgeGrowth(await soak(build(folder), updates));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
