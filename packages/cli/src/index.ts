/**
 * The `app` command, and the esbuild plugin that it builds with. Each command is a file in `commands/`, which loads
 * what it needs only when it runs; `bin/app.js` enters at `command-line.ts` for the same reason.
 */
export { tercetPlugin, type TercetPluginOptions } from "./bundling/tercet-plugin.ts";
export { runCli } from "./command-line.ts";
