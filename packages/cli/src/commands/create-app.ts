import type { Argv, CommandModule } from "yargs";
import type { CreateArguments, Kit } from "../scaffold/create-command.ts";
import { command, once } from "./options.ts";

/** The same command serves `app create-app` and, with a kit of its own, `npm create tercet`. */
export function createCommand(name: string, kit: () => Promise<Kit>): CommandModule<object, CreateArguments> {
  return command({
    command: `${name} [dir]`,
    describe: "Make a new app in an empty folder",
    builder: (parser: Argv<object>) =>
      parser.positional("dir", { type: "string", describe: "The folder; asked for on a terminal" }).options({
        template: {
          type: "string",
          requiresArg: true,
          describe: "What to start from",
          defaultDescription: "counter",
          coerce: once<string>("template"),
        },
        install: { type: "boolean", default: true, describe: "Install its dependencies; --no-install skips that" },
      }),
    handler: async (options) => {
      const { createApp } = await import("../scaffold/create-command.ts");
      await createApp(options, await kit());
    },
  });
}

export const createApp = createCommand("create-app", async () => (await import("../scaffold/kits.ts")).installedKit());
