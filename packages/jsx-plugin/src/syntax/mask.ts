/**
 * Babel's parser takes no syntax plugins, so declarations are disguised as functions first. That is harmless inside
 * strings, comments and JSX text, and the parser then shows which disguises were on real declarations.
 */
import { partitionPoint, type Span } from "../source/lines.ts";

export type Keyword = "component" | "hook";

/** `"data-id" as id`, `class as kind`, or a quoted or reserved name alone. The span is what comes before the local name. */
export interface Rename extends Span {
  readonly name: Span;
  readonly hasLocal: boolean;
}

/** Something that looks like a declaration. */
export interface Candidate {
  readonly keyword: Keyword;
  readonly start: number;
  readonly renames: Rename[];
}

const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`;
const GAP = String.raw`(?:[ \t]|/\*[^*\n]{0,200}\*/)`;
const OPERATOR = String.raw`(?:as|satisfies|in|of|instanceof|extends|implements|is)(?![\p{ID_Continue}$])`;
const HEADER = new RegExp(
  String.raw`(?<![\p{ID_Continue}$.#])(component|hook)${GAP}+(?!${OPERATOR})${NAME}(?:\s|/\*[^*\n]{0,200}\*/)*(?=[(<])`,
  "gu",
);

const STRING = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'`;
const RESERVED =
  "break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|" +
  "function|if|import|in|instanceof|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with";
const RENAME = new RegExp(
  String.raw`(${STRING}|${NAME})\s+as\s+(?=${NAME}\s*(?:\?\s*:|[:=,)]))|(${STRING}|${RESERVED})(?=\s*(?:\?\s*)?:)`,
  "uy",
);
const TOKEN = new RegExp(String.raw`(\s+|//.*|/\*[^]*?(?:\*/|$))|${STRING}|\x60[^\x60]*\x60|=>|\w+|[^]`, "y");

export function findCandidates(source: string): Candidate[] {
  // A look-alike in a comment can send the scan to the end of the file, so all scans share one allowance.
  const budget = { left: 8 * source.length };
  return Array.from(source.matchAll(HEADER), (match) => {
    const keyword = match[1] as Keyword;
    const renames = keyword === "component" ? findRenames(source, match.index + match[0].length, budget) : [];
    return { keyword, start: match.index, renames };
  });
}

function findRenames(source: string, from: number, budget: { left: number }): Rename[] {
  const renames: Rename[] = [];
  let angles = 0;
  let depth = 0;
  let atProp = false;
  for (let at = from; at < source.length && budget.left > 0;) {
    TOKEN.lastIndex = RENAME.lastIndex = at;
    const [token, trivia] = TOKEN.exec(source)!;
    // A lone quote is one whose partner was looked for to the end of the line.
    budget.left -= token === '"' || token === "'" ? lineEnd(source, at) - at : token.length;
    const rename = atProp && !trivia && RENAME.exec(source);
    if (rename) {
      const name = { start: at, end: at + (rename[1] ?? rename[2]!).length };
      renames.push({ start: at, end: RENAME.lastIndex, name, hasLocal: rename[1] !== undefined });
    }
    at += token.length;
    if (trivia) continue;
    if (depth === 0 && token === "<") angles++;
    else if (angles > 0) angles -= token === ">" ? 1 : 0;
    else if (token === "(" || token === "[" || token === "{") depth++;
    else if (token === ")" || token === "]" || token === "}") depth--;
    if (depth === 0 && angles === 0 && token !== ">") break;
    atProp = depth === 1 && (token === "(" || token === ",");
  }
  return renames;
}

function lineEnd(source: string, from: number): number {
  const end = source.indexOf("\n", from);
  return end < 0 ? source.length : end;
}

const GROWTH = "function".length - "hook".length;

/** A source in disguise. Everything keeps its length, except that `hook` grows into `function`. */
export class Masked {
  readonly text: string;
  /** Where each former `hook` starts in `text`. */
  private readonly grown: number[] = [];

  constructor(source: string, candidates: readonly Candidate[]) {
    const edits = candidates.flatMap(({ keyword, start, renames }) => [
      { start, end: start + keyword.length, text: keyword === "hook" ? "function" : "function " },
      ...renames.map((rename) => ({ ...rename, text: disguise(source, rename) })),
    ]);
    let text = "";
    let at = 0;
    for (const edit of edits.sort((a, b) => a.start - b.start)) {
      if (edit.start < at) continue;
      text += source.slice(at, edit.start);
      if (edit.text.length > edit.end - edit.start) this.grown.push(text.length);
      text += edit.text;
      at = edit.end;
    }
    this.text = text + source.slice(at);
  }

  get hasMoved(): boolean {
    return this.grown.length > 0;
  }

  /** The offset in the source of an offset in `text`. */
  toSource(offset: number): number {
    return offset - GROWTH * partitionPoint(this.grown, (start) => start + GROWTH < offset);
  }
}

/** Blank before a local name. Alone, an identifier of the same length that no other prop has. */
function disguise(source: string, { start, end, hasLocal }: Rename): string {
  if (hasLocal) return source.slice(start, end).replace(/[^\r\n]/g, " ");
  return String.fromCharCode(0x4e00 + (start % 0x5000)).padEnd(end - start, "_");
}
