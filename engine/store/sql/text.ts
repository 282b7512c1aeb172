import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { piecesOf } from './inert';

const MAX_SQL_LENGTH = 100_000;
/** DuckDB turns these into plain spaces in a pass of its own, which reads quotes less carefully than its scanner. */
const UNUSUAL_SPACE = /[\u00a0\u2000-\u200f\u202f\u205f\u2060\u3000\ufeff]/;

/** The SQL in lower case, without its comments and strings, and with names unquoted. */
export function bareCode(sql: string): string {
  const bare = piecesOf(sql).map(({ kind, text }) => {
    if (kind === 'code') return text;
    return kind === 'name' ? ` ${text.slice(1, -1).replace(/\W/g, '_')} ` : '  ';
  });
  return bare.join('').toLowerCase();
}

const CHANGING_CALL =
  /\b(random|uuid(?:v4|v7)?|gen_random_uuid|now|today|get_current_time(?:stamp)?|transaction_timestamp)\s*\(/;
const CHANGING_WORD =
  /\b(current_(?:date|time|timestamp)|localtime(?:stamp)?|using\s+sample|tablesample)\b(?!.*\brepeatable\b)/s;

/** What to warn of when the SQL can give another answer each time it runs. */
export function volatilityWarning(sql: string): string | undefined {
  const code = bareCode(sql);
  const [, word] = CHANGING_CALL.exec(code) ?? CHANGING_WORD.exec(code) ?? [];
  if (word === undefined) return undefined;
  return `${quoted(word)} changes from run to run, so this analysis will not give the same answer again. For a repeatable draw, use hash(…) of the id.`;
}

/** Functions that look at the database or change it. A plan does not show those that act while it is made. */
const OFF_LIMITS =
  /\b(query|query_table|(?:duckdb|pragma|read|parquet|arrow)_\w+|\w+_logging|write_log|truncate_duckdb_logs|(?:force_)?checkpoint|json_execute_serialized_sql|glob|sniff_csv|current_setting|current_query|setseed)\s*\(/;

export function checkCalls(sql: string, readable = 'nodes and edges'): void {
  if (sql.includes('\0')) throw new InputError('The SQL holds a null character. Remove it.');
  if (sql.length > MAX_SQL_LENGTH) {
    throw new InputError('The SQL is longer than 100,000 characters. Join a file in place of a long list.');
  }
  const code = bareCode(sql);
  if (UNUSUAL_SPACE.test(code)) {
    throw new InputError(
      'The SQL holds a no-break or invisible space outside quotes. Type a plain space there.',
    );
  }
  const [, name] = OFF_LIMITS.exec(code) ?? [];
  if (name) throw new InputError(`SQL here reads only ${readable}, so it cannot call ${name}().`);
}

/** An expression is put between brackets, so it must not close them or end the statement. */
export function checkExpression(sql: string): void {
  const code = bareCode(sql);
  if (code.trim() === '' && !sql.includes("'") && !sql.includes('$')) {
    throw new InputError('The SQL is empty. Write an expression, such as degree > 2.');
  }
  let depth = 0;
  for (const [mark] of code.matchAll(/[()[\]{},;]/g)) {
    if ('([{'.includes(mark)) depth++;
    if (')]}'.includes(mark)) depth--;
    if (depth < 0) throw new InputError('The SQL closes a bracket that it never opened.');
    if (mark === ';' || (mark === ',' && depth === 0)) {
      throw new InputError(`The SQL must be a single expression, with no ${quoted(mark)} between parts.`);
    }
  }
  if (depth > 0 && !/['"]/.test(code)) throw new InputError('The SQL opens a bracket that it never closes.');
}

export function sqlName(name: string): string {
  return `"${name.replaceAll('"', '""').replaceAll('\0', ' ') || ' '}"`;
}

const RESERVED = new Set(
  `all analyse analyze and anti any array as asc asof asymmetric at authorization between binary both by case cast
   check collate collation column concurrently constraint create cross default deferrable desc describe distinct do
   else end except false fetch for foreign freeze from full glob grant group having ilike in initially inner intersect
   into is isnull join lambda lateral leading left like limit natural not notnull null offset on only or order outer
   overlaps pivot pivot_longer pivot_wider placing positional primary qualify references returning right select semi
   show similar some summarize symmetric table tablesample then to trailing true union unique unpack unpivot using
   variadic verbose when where window with columns generated map struct try_cast`.split(/\s+/),
);

/** A name as a person would write it: in quotes only where it needs them. */
export function readableName(name: string): string {
  return /^[a-z_]\w*$/i.test(name) && !RESERVED.has(name.toLowerCase()) ? name : sqlName(name);
}

/** The query without the semicolons that may end it, so that it can go between brackets. */
export function withoutSemicolons(sql: string): string {
  const kept = piecesOf(sql).map(({ kind, text }) => (kind === 'code' ? text.replaceAll(';', '') : text));
  return kept.join('').trim();
}
