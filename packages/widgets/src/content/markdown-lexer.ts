import { characterEntitiesHtml4 } from "character-entities-html4";
import { Lexer, type MarkedToken, type Token, type TokensList } from "marked";

const MOST_CHARACTERS = 1_000_000;
/** The lexer needs more than linear time for some runs of markup that is never closed. */
const LONGEST_PARAGRAPH = 20_000;
/** And for lines that carry on a quote or a list item without its mark. A blank line ends those. */
const MOST_LINES_IN_A_ROW = 2_000;
const DEEPEST = 32;
/** Short rows are filled up to a table's width, so a small text can ask for millions of cells. */
const MOST_PARAGRAPHS = 50_000;

class TooMuch extends Error {}

const figure = (number: number): string => number.toLocaleString("en");

/** The most lines that follow each other with no blank one between, leaving out fenced code. */
function longestRun(source: string): number {
  let longest = 0;
  let run = 0;
  let fence: string | undefined;
  for (const line of source.split(/\r\n?|\n/)) {
    if (fence) {
      if (line.trimStart().startsWith(fence)) fence = undefined;
      continue;
    }
    fence = /^(`{3,}(?=[^`]*$)|~{3,})/.exec(line)?.[0];
    run = /^[ \t]*$/.test(line) ? 0 : run + 1;
    longest = Math.max(longest, run);
  }
  return longest;
}

/** Throws as soon as a limit is passed. */
function lexWithinLimits(source: string): TokensList {
  let depth = 0;
  const nested = <T>(lex: () => T): T => {
    if (++depth > DEEPEST) throw new TooMuch(`it is nested more than ${DEEPEST} deep`);
    const tokens = lex();
    depth--;
    return tokens;
  };
  class BoundedLexer extends Lexer {
    override blockTokens(text: string, tokens?: Token[], clipped?: boolean): TokensList {
      return nested(() => super.blockTokens(text, tokens as TokensList, clipped) as TokensList);
    }

    override inline(text: string, tokens?: Token[]): Token[] {
      if (this.inlineQueue.length >= MOST_PARAGRAPHS) {
        throw new TooMuch(`it has more than ${figure(MOST_PARAGRAPHS)} paragraphs and table cells`);
      }
      return super.inline(text, tokens);
    }

    override inlineTokens(text: string, tokens?: Token[]): Token[] {
      if (text.length > LONGEST_PARAGRAPH) {
        throw new TooMuch(`it has a paragraph of more than ${figure(LONGEST_PARAGRAPH)} characters`);
      }
      return nested(() => super.inlineTokens(text, tokens));
    }
  }
  if (source.length > MOST_CHARACTERS) throw new TooMuch(`it has more than ${figure(MOST_CHARACTERS)} characters`);
  if (longestRun(source) > MOST_LINES_IN_A_ROW) {
    throw new TooMuch(`it has more than ${figure(MOST_LINES_IN_A_ROW)} lines with no blank line between them`);
  }
  return new BoundedLexer({ gfm: true }).lex(source);
}

/** The blocks of a document, or why it is refused. */
export function lexMarkdown(source: string): MarkedToken[] | { refusal: string } {
  try {
    return lexWithinLimits(source.replace(/^\uFEFF/, "")) as MarkedToken[];
  } catch (error) {
    if (error instanceof TooMuch) return { refusal: `This Markdown cannot be shown: ${error.message}.` };
    throw error;
  }
}

/** Resolves references such as `&copy;`. The lexer has already done those that are numbers, in running text. */
export function decodeEntities(text: string): string {
  return text.replace(/&(\w{2,8});/g, (reference, name: string) => {
    if (name === "apos") return "'";
    return Object.hasOwn(characterEntitiesHtml4, name) ? characterEntitiesHtml4[name]! : reference;
  });
}
