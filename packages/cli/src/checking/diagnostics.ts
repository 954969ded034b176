/** Reads what `tsc` prints, and says in the language's terms what it says in the projection's. */
import path from "node:path";
import { type Problem, shownPath } from "../reporting/problem.ts";
import { rewordChildError } from "./child-errors.ts";
import { remedyForHabit } from "./habits.ts";

/** A type error, a syntax error or a broken rule. */
export interface Diagnostic extends Problem {
  /** Such as `TS2322`. */
  readonly code: string;
}

const HEADLINE = /^(?:(.+?)\((\d+),(\d+)\): )?error (\w+): (.*)$/;

/** Paths in `output` are relative to `folder`. */
export function readDiagnostics(output: string, folder: string): Diagnostic[] {
  const diagnostics = output.split(/\r?\n(?! )/).flatMap((block): Diagnostic[] => {
    const [headline = "", ...details] = block.split(/\r?\n/);
    const [, file, line, column, code, message] = HEADLINE.exec(headline) ?? [];
    if (!code || !message) return [];
    const place = file ? { file: path.resolve(folder, file), line: Number(line), column: Number(column) } : {};
    const wording = reword(message, details);
    return [
      { code, ...place, ...wording, remedy: (place.file && remedyForHabit(message, place.file)) ?? wording.remedy },
    ];
  });
  const byFile = ({ file: a = "" }: Problem, { file: b = "" }: Problem): number => (a < b ? -1 : Number(a > b));
  return diagnostics.sort((a, b) => byFile(a, b) || a.line! - b.line! || a.column! - b.column!);
}

/** In the form that `tsc` prints, which editors and CI systems know how to read. */
export function asLine({ file, line, column, code, message, remedy }: Diagnostic): string {
  const place = file ? `${shownPath(file)}(${line},${column}): ` : "";
  return `${place}error ${code}: ${message}${remedy ? `\n${remedy.replace(/^/gm, "  ")}` : ""}`;
}

function reword(message: string, details: readonly string[]): Pick<Problem, "message" | "remedy"> {
  const aboutChildren = rewordChildError(message);
  if (aboutChildren) return aboutChildren;
  const called = /^\s*Type 'ComponentCalledAsFunction<([\w$]+)>' has no call/.exec(details[0] ?? "")?.[1];
  if (called)
    return { message: `${called} is a component, but is called as a function.`, remedy: `Write <${called} />.` };
  // What makes elements nominal explains nothing.
  const inner = details.findIndex((line) => /\[kind\]|_\d*\$|Showing</.test(line));
  const remedy = details.slice(0, inner < 0 ? undefined : inner).map((line) => line.slice(2));
  return { message, remedy: remedy.join("\n") || undefined };
}
