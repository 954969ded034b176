import { spawnSync } from "node:child_process";
import { shellWord } from "../reporting/problem.ts";

export type PackageManager = "npm" | "pnpm";

/** The one that ran this command. */
export function currentPackageManager(): PackageManager {
  return process.env.npm_config_user_agent?.startsWith("pnpm/") ? "pnpm" : "npm";
}

/** Returns whether it succeeded. Its errors go to stderr. */
export function runPackageManager(
  manager: PackageManager,
  words: readonly string[],
  cwd: string,
  stdout: "inherit" | "ignore",
): boolean {
  // These describe the `npm exec` or `npm run` around us, and would point the new run at that project.
  const outer = /^npm_(config_(local_prefix|package|call|yes|workspaces?|global)$|package_|lifecycle_)/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outer.test(name)));
  // On Windows a package manager is a batch file, which only a shell can run.
  const shell = process.platform === "win32";
  const { status } = spawnSync(manager, shell ? words.map(shellWord) : words, {
    cwd,
    env,
    shell,
    stdio: ["ignore", stdout, "inherit"],
  });
  return status === 0;
}
