/** Finds comments, strings and quoted names where DuckDB's scanner does, in one pass. */

export interface Piece {
  kind: 'code' | 'name' | 'inert';
  text: string;
}

const OPENING = /--|\/\*|["']|[eE]'|\$(?:[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/;
// Words and numbers are taken whole, since `e'` or `$$` opens nothing inside a word, but does after a number.
const WORD = /[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/;
const NUMBER = /\d+(?:_\d+)*(?:\.(?:\d+(?:_\d+)*)?)?(?:[eE][-+]?\d+(?:_\d+)*)?/;
const TOKEN = [OPENING, WORD, NUMBER].map(({ source }) => source).join('|');
/** A string goes on, with its escapes, in another that starts on a later line. */
const CONTINUATION = /[ \t\f]*(?:--[^\n\r]*)?[\n\r](?:[ \t\n\r\f]|--[^\n\r]*[\n\r])*'/y;

function after(sql: string, closing: string, from: number): number | undefined {
  const at = sql.indexOf(closing, from);
  return at < 0 ? undefined : at + closing.length;
}

function endOfLine(sql: string, from: number): number {
  let at = from;
  while (at < sql.length && sql[at] !== '\n' && sql[at] !== '\r') at++;
  return at;
}

function endOfComment(sql: string, from: number): number | undefined {
  let depth = 1;
  for (let at = from; at < sql.length; at++) {
    if (sql.startsWith('/*', at)) depth++;
    else if (sql.startsWith('*/', at)) depth--;
    else continue;
    at++;
    if (depth === 0) return at + 1;
  }
  return undefined;
}

function endOfEscapedString(sql: string, from: number): number | undefined {
  for (let at = from; at < sql.length; at++) {
    if (sql[at] === '\\' || sql.startsWith("''", at)) at++;
    else if (sql[at] === "'") {
      CONTINUATION.lastIndex = at + 1;
      if (!CONTINUATION.test(sql)) return at + 1;
      at = CONTINUATION.lastIndex - 1;
    }
  }
  return undefined;
}

function endOf(sql: string, opening: string, from: number): number | undefined {
  if (opening === '--') return endOfLine(sql, from);
  if (opening === '/*') return endOfComment(sql, from);
  return opening.toLowerCase() === "e'" ? endOfEscapedString(sql, from) : after(sql, opening, from);
}

/** The whole of the SQL, in order. From something that is never closed, the rest counts as code. */
export function piecesOf(sql: string): Piece[] {
  const pieces: Piece[] = [];
  const openings = new RegExp(TOKEN, 'g');
  let done = 0;
  for (let found = openings.exec(sql); found; found = openings.exec(sql)) {
    const [opening] = found;
    if (!/^[-/"$]|'$/.test(opening)) continue;
    const end = endOf(sql, opening, openings.lastIndex);
    if (end === undefined) break;
    pieces.push({ kind: 'code', text: sql.slice(done, found.index) });
    pieces.push({ kind: opening === '"' ? 'name' : 'inert', text: sql.slice(found.index, end) });
    openings.lastIndex = done = end;
  }
  return [...pieces, { kind: 'code', text: sql.slice(done) }];
}
