import { assetsOption, command, entryArgument, once, targetOption } from "./options.ts";

export const build = command({
  command: "build [entry]",
  describe: "Build the app for one target",
  builder: (parser) =>
    parser.positional("entry", entryArgument).options({
      target: targetOption,
      out: {
        type: "string",
        requiresArg: true,
        describe: "The folder to write",
        defaultDescription: "dist/<target>",
        coerce: once<string>("out"),
      },
      assets: assetsOption,
      prerender: { type: "boolean", describe: "For the web: put the first frame in index.html, and hydrate it" },
    }),
  handler: async (options) => {
    const { buildCommand } = await import("../building/build-command.ts");
    await buildCommand(options);
  },
});
