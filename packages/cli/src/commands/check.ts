import { command } from "./options.ts";

export const check = command({
  command: "check [paths..]",
  describe: "Check types, children and the rules of hooks",
  builder: (parser) =>
    parser.positional("paths", { type: "string", array: true, describe: "Files or folders; with none, the project" }),
  handler: async ({ paths }) => {
    const { checkCommand } = await import("../checking/check-command.ts");
    await checkCommand(paths);
  },
});
