import { command, portOption } from "./options.ts";

export const debug = command({
  command: "debug [file]",
  describe: "Serve the frame debugger and the inspector",
  builder: (parser) =>
    parser
      .positional("file", { type: "string", describe: "A .frames recording to open" })
      .options({ port: portOption("The server's port; 8888 or the next free one by default") }),
  handler: async (options) => {
    const { debugCommand } = await import("../debugging/debug-command.ts");
    await debugCommand(options);
  },
});
