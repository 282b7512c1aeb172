import { type Lexer, LOOKAHEAD, lineEnd, matchEnd } from '@/engine/formats/parsing/tokens';

const WORD = /[^\0- [\]"]+/y;
/** GML has no backslash escapes, but TinkerPop and others write \" in a string that ends its line. */
const WITH_ESCAPES = new RegExp(String.raw`"(?:[^"\\\r\n]|\\.){0,${LOOKAHEAD / 4}}"(?=[ \t]*[\r\n])`, 'y');

function endOf(text: string, start: number): number {
  if (text[start] === '#') return lineEnd(text, start);
  if (text[start] !== '"') return Math.max(matchEnd(WORD, text, start), start + 1);
  const close = text.indexOf('"', start + 1);
  if (close < 0) return -1;
  return text[close - 1] === '\\' ? Math.max(matchEnd(WITH_ESCAPES, text, start), close + 1) : close + 1;
}

export const GML_LEXER: Lexer = { endOf, isComment: (token) => token[0] === '#' };
