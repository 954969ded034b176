// Lints the .uix files, which oxlint cannot parse, through what they compile to. Reports keep each file's name.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { compile } from "../dist/jsx-plugin/index.js";
import { root } from "./install.mjs";

const scratch = fs.mkdtempSync(path.join(tmpdir(), "tercet-lint-"));
const folders = ["packages", "templates", "examples", "bench", "test"];
const sourcesIn = (folder) =>
  fs.readdirSync(path.join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const name = path.join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === "node_modules" ? [] : sourcesIn(name);
    return name.endsWith(".uix") ? [name] : [];
  });

try {
  for (const filename of folders.flatMap(sourcesIn)) {
    const { code } = compile(fs.readFileSync(path.join(root, filename), "utf8"), { filename, hoist: false });
    fs.mkdirSync(path.dirname(path.join(scratch, filename)), { recursive: true });
    fs.writeFileSync(path.join(scratch, `${filename}.tsx`), code);
  }
  const config = JSON.parse(fs.readFileSync(path.join(root, ".oxlintrc.json"), "utf8"));
  // Compiling drops the types of props, so a type that only they mention would look unused.
  config.rules["no-unused-vars"] = ["error", { varsIgnorePattern: "^[A-Z]([a-z]|$)", ignoreRestSiblings: true }];
  fs.writeFileSync(path.join(scratch, ".oxlintrc.json"), JSON.stringify(config));
  const oxlint = path.join(root, "node_modules/oxlint/bin/oxlint");
  process.exitCode =
    spawnSync(process.execPath, [oxlint, "--deny-warnings"], { cwd: scratch, stdio: "inherit" }).status ?? 1;
} finally {
  fs.rmSync(scratch, { recursive: true });
}
