import yargs, { type Argv } from "yargs";
import { UsageError } from "../reporting/user-error.ts";

/** Parses `words` for the program `name`, runs the command, and turns a failure into a message and an exit code. */
export async function runParser(name: string, words: readonly string[], define: (parser: Argv) => Argv): Promise<void> {
  let lacksCommand = false;
  const parser = define(yargs([...words]))
    .scriptName(name)
    .locale("en")
    .parserConfiguration({
      "greedy-arrays": false,
      "dot-notation": false,
      "populate--": true,
      "parse-positional-numbers": false,
    })
    .strict()
    .alias("help", "h")
    .wrap(Math.min(process.stdout.columns || 100, 100))
    .exitProcess(false)
    .fail((message: string | null, error: Error | undefined) => {
      if (error && error.name !== "YError") throw error;
      const cause = message ?? error!.message;
      const isGuess = cause.startsWith("Did you mean");
      lacksCommand ||= isGuess || /^Unknown arguments?: ([^,]+)/.exec(cause)?.[1] === (words[0] ?? "");
      throw new UsageError(lacksCommand ? `There is no command "${words[0]}".${isGuess ? ` ${cause}` : ""}` : cause);
    });
  try {
    await parser.parseAsync();
  } catch (error) {
    (await import("../reporting/print.ts")).printFailure(error);
    process.exitCode = error instanceof UsageError ? 2 : 1;
    if (!(error instanceof UsageError)) return;
    const help = await parser.getHelp();
    const command = help.startsWith(`${name} ${words[0]}`) ? `${name} ${words[0]}` : name;
    console.error(words.length === 0 || lacksCommand ? `\n${help}` : `Run \`${command} --help\` for the usage.`);
  }
}
