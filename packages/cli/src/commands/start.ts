import { TARGETS } from "../project/targets.ts";
import { command, entryArgument, once, portOption } from "./options.ts";

export const start = command({
  command: "start [entry]",
  describe: "Run the app, and reload it on each save with its state kept",
  builder: (parser) =>
    parser.positional("entry", entryArgument).options({
      target: {
        type: "string",
        array: true,
        choices: TARGETS,
        requiresArg: true,
        describe: "Where the app runs; repeat it for several at once",
        defaultDescription: "desktop if a window can open, else terminal",
      },
      port: portOption("The web server's port; 3000 or the next free one by default"),
      record: {
        type: "string",
        requiresArg: true,
        describe: "Save the desktop's frames in this file, for `app debug`",
        coerce: once<string>("record"),
      },
    }),
  handler: async ({ entry, target = [], port, record, ...rest }) => {
    const { startCommand } = await import("../dev/start-command.ts");
    const appArguments = ((rest["--"] ?? []) as unknown[]).map(String);
    await startCommand({ entry, targets: target, port, record, appArguments });
  },
});
