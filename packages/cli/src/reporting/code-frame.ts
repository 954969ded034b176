import { readTextFile } from "../files/text-file.ts";
import type { Problem } from "./problem.ts";

const CONTEXT_LINES = 2;
const WIDTH = 110;

/** Control characters in users' files and messages must not reach a terminal. */
export function harmless(text: string): string {
  return text.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, "\ufffd");
}

/** The lines around a problem. The culprit's starts with `>`, and a line with a caret follows it. */
export function codeFrame({ file, line, column }: Problem): string[] {
  if (!file || !line) return [];
  let lines: string[];
  try {
    lines = readTextFile(file).split(/\r\n?|\n/);
  } catch {
    return [];
  }
  if (line > lines.length) return [];
  const last = Math.min(line + CONTEXT_LINES, lines.length);
  const digits = String(last).length;
  const skipped = Math.max(0, (column ?? 0) - WIDTH + 20);
  const shown = (text: string): string => harmless(text.slice(skipped, skipped + WIDTH).replaceAll("\t", "  "));
  const frame: string[] = [];
  for (let at = Math.max(1, line - CONTEXT_LINES); at <= last; at++) {
    const text = lines[at - 1]!;
    frame.push(`${at === line ? ">" : " "} ${String(at).padStart(digits)} | ${shown(text)}`.trimEnd());
    if (at === line && column) {
      frame.push(`  ${" ".repeat(digits)} | ${" ".repeat(shown(text.slice(0, column - 1)).length)}^`);
    }
  }
  return frame;
}
