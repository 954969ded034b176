/** A file that is being typed rarely parses. Its broken top-level statements are set aside, and the rest is projected. */
import { analyse, type Module } from "../analysis/module.ts";
import { CompileError, type Problem } from "../source/compile-error.ts";
import { Lines, type Span } from "../source/lines.ts";
import { parse } from "../syntax/parse.ts";

/** A statement that does not parse. */
export interface Broken extends Span {
  /** Where the `{` of its body is, if it is a component or hook that is sound up to there. */
  readonly body: number | undefined;
}

export interface Recovered {
  /** Parsed from the source with the broken parts blanked out. */
  readonly module: Module;
  readonly broken: readonly Broken[];
  /** One for each broken statement. */
  readonly failures: readonly Problem[];
}

const STATEMENT =
  /^(?:export|import|component|hook|function|async|const|let|var|class|interface|type|enum|declare)\b/gm;
const DECLARATION = /^(?:export\s+(?:default\s+)?)?(?:component|hook)\s/;

function attempt(source: string, filename: string): Module | CompileError {
  try {
    return analyse(parse(source, filename), filename);
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
}

export function parseWithRecovery(source: string, filename: string): Recovered {
  const whole = attempt(source, filename);
  if (!(whole instanceof CompileError)) return { module: whole, broken: [], failures: [] };
  // `tsc` reads the file for us, and knows UTF-16 only by its byte-order mark.
  if (source.slice(0, 2).includes("\0")) {
    const reason = "This file is UTF-16 with no byte-order mark, which TypeScript cannot read.";
    return nothingBut({ start: 0, end: 1, reason, remedy: "Save it as UTF-8." }, filename);
  }
  // A remedy comes with a passed limit, which parsing the parts would only meet again.
  if (!whole.remedy) {
    const starts = [0, ...Array.from(source.matchAll(STATEMENT), ({ index }) => index).filter(Boolean)];
    const broken: Broken[] = [];
    const failures: Problem[] = [];
    const parts = starts.map((from, index) => {
      const text = source.slice(from, starts[index + 1]);
      const part = attempt(text, filename);
      if (!(part instanceof CompileError)) return text;
      failures.push(problemOf(part, text, from));
      const body = bodyStart(text, filename);
      broken.push({ start: from, end: from + text.length, body: body === undefined ? undefined : from + body });
      return body === undefined ? ";".padEnd(text.length) : `${text.slice(0, body + 1).padEnd(text.length - 1)}}`;
    });
    const mended = attempt(parts.join(""), filename);
    if (!(mended instanceof CompileError)) return { module: mended, broken, failures };
  }
  return nothingBut(problemOf(whole, source, 0), filename);
}

function nothingBut(failure: Problem, filename: string): Recovered {
  return { module: attempt("", filename) as Module, broken: [], failures: [failure] };
}

/** `text`, which `error` is about, starts at `from` in the source. */
function problemOf({ line, column, length, reason, remedy }: CompileError, text: string, from: number): Problem {
  const offset = Math.min(new Lines(text).starts[line - 1]! + column - 1, text.trimEnd().length);
  return { start: from + offset, end: from + offset + length, reason, ...(remedy && { remedy }) };
}

function bodyStart(text: string, filename: string): number | undefined {
  if (!DECLARATION.test(text)) return undefined;
  let tries = 0;
  for (const { index } of text.matchAll(/\{(?=[^])/g)) {
    if (++tries > 20) break;
    const header = attempt(`${text.slice(0, index)}{}`, filename);
    if (!(header instanceof CompileError) && header.declarations.size === 1) return index;
  }
  return undefined;
}
