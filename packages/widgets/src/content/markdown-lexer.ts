import { characterEntitiesHtml4 } from "character-entities-html4";
import { Lexer, type MarkedToken, type Token, type TokensList } from "marked";

const MOST_CHARACTERS = 1_000_000;
/** The lexer needs more than linear time for some runs of markup that is never closed. */
const LONGEST_PARAGRAPH = 20_000;
const DEEPEST = 32;

class TooMuch extends Error {}

const figure = (number: number): string => number.toLocaleString("en");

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

    override inlineTokens(text: string, tokens?: Token[]): Token[] {
      if (text.length > LONGEST_PARAGRAPH) {
        throw new TooMuch(`it has a paragraph of more than ${figure(LONGEST_PARAGRAPH)} characters`);
      }
      return nested(() => super.inlineTokens(text, tokens));
    }
  }
  if (source.length > MOST_CHARACTERS) throw new TooMuch(`it has more than ${figure(MOST_CHARACTERS)} characters`);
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
