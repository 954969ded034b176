import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { CompileError, decodeSource, encodeLike, prettierPlugin } from "@tercet/jsx-plugin";
import { format, getFileInfo, resolveConfig } from "prettier";
import { writeFileAtomically } from "@tercet/system";
import { subjectsOf } from "../checking/check-command.ts";
import { findProjectRoot } from "../project/project.ts";
import { harmless } from "../reporting/code-frame.ts";
import { type Problem, shownPath } from "../reporting/problem.ts";
import { UserError } from "../reporting/user-error.ts";

const SOURCE = /\.(uix|[cm]?ts|tsx)$/i;
const NOT_THE_USERS = /^(\.|node_modules$|dist$)/;

/** Symbolic links are not followed: what they lead to belongs to someone else. */
function sourcesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return NOT_THE_USERS.test(entry.name) ? [] : sourcesIn(file);
    return entry.isFile() && SOURCE.test(entry.name) ? [file] : [];
  });
}

/** The formatted bytes, in the file's own encoding, or undefined if they would be the same. */
async function reformatted(file: string): Promise<Uint8Array | undefined> {
  const root = findProjectRoot(path.dirname(file)) ?? path.dirname(file);
  const ignorePath = [".prettierignore", ".gitignore"].map((name) => path.join(root, name)).filter(existsSync);
  if ((await getFileInfo(file, { ignorePath, resolveConfig: false })).ignored) return undefined;
  const bytes = readFileSync(file);
  const source = decodeSource(bytes, file);
  const settings = await resolveConfig(file, { editorconfig: true });
  const formatted = await format(source, {
    endOfLine: "auto",
    ...settings,
    filepath: file,
    ...(SOURCE.test(file) && { parser: /\.uix$/i.test(file) ? "uix" : "typescript" }),
    plugins: [...(settings?.plugins ?? []).filter((plugin) => plugin !== "tercet/prettier"), prettierPlugin],
  });
  return formatted === source ? undefined : encodeLike(bytes, formatted);
}

function asProblem(error: unknown, file: string): Problem {
  if (error instanceof CompileError) {
    return { file, line: error.line, column: error.column, message: error.reason, remedy: error.remedy };
  }
  const { message, loc } = error as Error & { loc?: { start?: { line: number; column: number } } };
  return { file, ...loc?.start, message: message.split("\n")[0]!.replace(/ \(\d+:\d+\)$/, "") };
}

/** A file that does not parse is reported and left as it is. The others are still formatted. */
export async function formatCommand(paths: readonly string[] | undefined, onlyCheck: boolean): Promise<void> {
  const files = subjectsOf(paths?.length ? paths : ["."]).flatMap((subject) =>
    statSync(subject).isDirectory() ? sourcesIn(subject) : [subject],
  );
  const problems: Problem[] = [];
  for (const file of new Set(files)) {
    const bytes = await reformatted(file).catch((error: unknown) => void problems.push(asProblem(error, file)));
    if (!bytes) continue;
    if (onlyCheck) process.exitCode = 1;
    else writeFileAtomically(file, bytes, { exactMode: statSync(file).mode });
    console.log(`${onlyCheck ? "Not formatted:" : "Formatted"} ${harmless(shownPath(file))}`);
  }
  if (problems.length > 0) throw new UserError(problems);
}
