import { InputError } from '@/engine/core/errors';
import { readMoment } from '@/engine/core/moments';
import { quoted } from '@/engine/core/words';
import { readMask } from '@/engine/store/arrays';
import { isNumeric, type Side, type StoredColumn } from '@/engine/store/columns';
import { sqlText } from '@/engine/store/database';
import type { Graph } from '@/engine/store/graph';
import { clockOf } from './time';

/** Tests of one column's value, all of which it must pass. */
export interface Rule {
  min?: number;
  max?: number;
  from?: string;
  to?: string;
  values?: string[];
  text?: string;
  regex?: boolean;
  /** Whether rows without a value pass. */
  missing?: boolean;
  invert?: boolean;
}

/** SQL for a value as text, which is how categories are listed and matched. Empty text is no value. */
export const textOrNull = ({ field }: StoredColumn): string => `nullif(${field}::VARCHAR, '')`;

export function literal(text: string): string {
  if (text.includes('\0')) throw new InputError('A filter’s text holds a null character. Remove it.');
  return sqlText(text);
}

function numberTests(column: StoredColumn, { min, max }: Rule): string[] {
  if (min === undefined && max === undefined) return [];
  if (!isNumeric(column)) {
    throw new InputError(`Column ${quoted(column.name)} does not hold numbers, so it has no least or most.`);
  }
  if (min !== undefined && max !== undefined && min > max) {
    throw new InputError(`The range starts at ${min}, which is above its end, ${max}.`);
  }
  return [`${column.field}::DOUBLE BETWEEN '${min ?? '-inf'}'::DOUBLE AND '${max ?? 'inf'}'::DOUBLE`];
}

function periodOf(text: string) {
  const period = readMoment(text);
  if (period) return period;
  throw new InputError(`${quoted(text)} is not a date. Write it like 2004, 2004-05-31 or 2004-05-31 13:30.`);
}

async function timeTests(graph: Graph, column: StoredColumn, { from, to }: Rule): Promise<string[]> {
  if (from === undefined && to === undefined) return [];
  const start = from === undefined ? Number.MIN_SAFE_INTEGER : periodOf(from).start;
  const end = to === undefined ? Number.MAX_SAFE_INTEGER : periodOf(to).end;
  if (start >= end) throw new InputError(`The range starts at ${from}, which is after its end, ${to}.`);
  const { ms } = await clockOf(graph, column);
  return [`${ms} >= ${start}`, `${ms} < ${end}`];
}

function valueTests(column: StoredColumn, { values }: Rule): string[] {
  if (!values) return [];
  // As numbers, so that 2 finds 2.0.
  if (column.type === 'number') {
    return [`${column.field} IN (${values.map((value) => `TRY_CAST(${literal(value)} AS DOUBLE)`)})`];
  }
  return [`${textOrNull(column)} IN (${values.map(literal)})`];
}

async function textTests({ database }: Graph, column: StoredColumn, { text, regex }: Rule) {
  if (text === undefined) return [];
  if (!regex) return [`contains(lower(${textOrNull(column)}), lower(${literal(text)}))`];
  // DuckDB matches with RE2, which never backtracks, so its time is linear in the text.
  const matches = (value: string) => `regexp_matches(${value}, ${literal(text)}, 'i')`;
  await database.rows(`SELECT ${matches("''")}`).catch((error: Error) => {
    const [cause] = error.message.replace(/^.*?Error: /, '').split(/[:\n]/);
    throw new InputError(`${quoted(text)} is not a regular expression that Weft can use: ${cause}.`);
  });
  return [matches(textOrNull(column))];
}

/** 1 for each row that passes. Nothing when the rule has no test. */
export async function applyRule(graph: Graph, side: Side, column: StoredColumn, rule: Rule) {
  const tests = [
    ...numberTests(column, rule),
    ...(await timeTests(graph, column, rule)),
    ...valueTests(column, rule),
    ...(await textTests(graph, column, rule)),
  ];
  if (tests.length === 0 && !rule.missing) return undefined;
  const isMissing = rule.missing ? `${textOrNull(column)} IS NULL` : 'false';
  const passes = `coalesce(${tests.join(' AND ') || 'false'}, false) OR ${isMissing}`;
  return readMask(graph.database, column.table, rule.invert ? `NOT (${passes})` : passes, graph.count(side));
}
