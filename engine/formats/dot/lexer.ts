import { type Lexer, lineEnd, matchEnd } from '@/engine/formats/parsing/tokens';

/** More forgiving than Graphviz, which wants quotes around `1e-3` and `a.b`. */
const WORD = /[+-]?(?:[\d.]+[eE][+-]\d+|[\w.\x80-\uffff]+)/y;

function stringEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '"') return at + 1;
    if (text[at] === '\\') at++;
  }
  return -1;
}

function htmlEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    if (text[at] === '<') depth++;
    if (text[at] === '>' && --depth === 0) return at + 1;
  }
  return -1;
}

function endOf(text: string, start: number): number {
  const [first, second] = [text[start], text[start + 1]];
  if (first === '"') return stringEnd(text, start);
  if (first === '<') return htmlEnd(text, start);
  if (first === '#' || (first === '/' && second === '/')) return lineEnd(text, start);
  if (first === '/' && second === '*') {
    const close = text.indexOf('*/', start + 2);
    return close < 0 ? -1 : close + 2;
  }
  if (first === '-' && (second === '-' || second === '>')) return start + 2;
  return Math.max(matchEnd(WORD, text, start), start + 1);
}

export const DOT_LEXER: Lexer = {
  endOf,
  isComment: (token) => token[0] === '#' || (token[0] === '/' && token.length > 1),
};

export const isId = (token: string): boolean => /^(?:["<]|[+-]?[\w.\x80-\uffff])/.test(token);

/** As in Graphviz, only an escaped quote or line break is undone. Weft's files also double backslashes. */
export function unquote(token: string, isDoubled: boolean): string {
  const text = token.slice(1, -1);
  if (!text.includes('\\')) return text;
  return text.replace(/\\(\r\n|["\\\r\n])/g, (pair, escaped) => {
    if (escaped === '\\') return isDoubled ? escaped : pair;
    return escaped === '"' ? escaped : '';
  });
}
