import { inspect, styleText } from "node:util";
import { codeFrame, harmless } from "./code-frame.ts";
import { placeOf, type Problem } from "./problem.ts";
import { problemsOf } from "./user-error.ts";

const MOST_PROBLEMS = 20;

export type Tone = "bold" | "dim" | "red" | "green" | "yellow" | "cyan";

/** Styled if `stream` is a terminal that takes colour. */
export function toned(tone: Tone, text: string, stream: NodeJS.WriteStream = process.stdout): string {
  return stream.isTTY && stream.hasColors() ? styleText(tone, text, { validateStream: false }) : text;
}

/** The place, the cause, the remedy and the code, for stderr. */
function formatProblem(problem: Problem, tone: Tone = "red"): string {
  const paint = (as: Tone, text: string): string => toned(as, harmless(text), process.stderr);
  const place = placeOf(problem);
  const lines = [`${place && `${paint("bold", place)}  `}${paint(tone, problem.message)}`];
  if (problem.remedy) lines.push(harmless(problem.remedy));
  const frame = codeFrame(problem).map((line) => paint(line.startsWith(">") ? "bold" : "dim", line));
  if (frame.length > 0) lines.push("", ...frame, "");
  for (const call of problem.trace ?? []) lines.push(paint("dim", `    ${call}`));
  return lines.join("\n");
}

export function formatProblems(problems: readonly Problem[], tone?: Tone): string {
  const shown = problems.slice(0, MOST_PROBLEMS).map((problem) => formatProblem(problem, tone));
  if (problems.length > MOST_PROBLEMS) shown.push(`…and ${problems.length - MOST_PROBLEMS} more.`);
  return shown.join("\n");
}

export function printFailure(error: unknown): void {
  const problems = problemsOf(error);
  console.error(problems ? formatProblems(problems) : `Tercet failed, through a fault of its own:\n${inspect(error)}`);
}

export function formatSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
