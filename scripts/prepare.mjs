// Runs before `npm pack`, and when npm installs Tercet from a git URL. In the second case npm has already installed
// the dependencies; on a fresh clone nothing has.
import { existsSync } from "node:fs";
import path from "node:path";
import { build, installDependencies, root } from "./install.mjs";

// pnpm runs this after each install too, where there is nothing to pack.
if (!process.env.npm_config_user_agent?.startsWith("pnpm/") || process.env.npm_command === "pack") {
  if (!existsSync(path.join(root, "node_modules/esbuild"))) installDependencies();
  build();
}
