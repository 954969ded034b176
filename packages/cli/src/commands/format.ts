import { command } from "./options.ts";

export const format = command({
  command: "format [paths..]",
  describe: "Format .uix and TypeScript files",
  builder: (parser) =>
    parser
      .positional("paths", {
        type: "string",
        array: true,
        describe: "Files or folders; with none, the working directory",
      })
      .option("check", { type: "boolean", describe: "Change nothing, and fail if a file is not formatted" }),
  handler: async ({ paths, check }) => {
    const { formatCommand } = await import("../formatting/format-command.ts");
    await formatCommand(paths, check === true);
  },
});
