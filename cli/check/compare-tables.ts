import { countOf, formatNumber, quoted } from '@/engine/core/words';
import type { Value } from '@/engine/store/database';
import type { Digest, Table } from './baseline';
import type { Gap } from './closeness';
import type { Change, Difference } from './result';

const MOST_CHANGES = 20;

export interface TableRules {
  noun: string;
  /** How many of the first columns name a row. With none, rows go by their place. */
  keys: number;
  /** What made the rows, or one column of them. */
  where(column?: string): string;
  gap(column: string): Gap;
}

/** Parallel edges share their ends, so they are told apart by their order. */
function byKey({ rows }: Table, keys: number): Map<string, { name: string; row: Value[] }> {
  const seen = new Map<string, number>();
  return new Map(
    rows.map((row) => {
      const parts = row.slice(0, keys).map(String);
      const key = JSON.stringify(parts);
      const turn = (seen.get(key) ?? 0) + 1;
      seen.set(key, turn);
      const ends = parts.map(quoted).join(' → ');
      const name = keys === 0 ? `row ${turn}` : turn === 1 ? ends : `${ends} (${turn})`;
      return [`${key}${turn}`, { name, row }];
    }),
  );
}

function listed(where: string, what: string, changes: Change[]): Difference[] {
  if (changes.length === 0) return [];
  return [{ where, what, changes: changes.slice(0, MOST_CHANGES), count: changes.length }];
}

function compareColumnNames(expected: string[], found: string[], { where }: TableRules): Difference[] {
  const onlyIn = (names: string[], others: string[], state: string) =>
    names
      .filter((name) => !others.includes(name))
      .map((name) => ({ where: where(name), what: `column ${quoted(name)} is ${state}` }));
  return [...onlyIn(expected, found, 'missing'), ...onlyIn(found, expected, 'new')];
}

function compareRows(expected: Table, found: Table, rules: TableRules): Difference[] {
  const { noun, keys, where } = rules;
  const [before, after] = [byKey(expected, keys), byKey(found, keys)];
  const onlyIn = (rows: typeof before, others: typeof before, state: string) => {
    const changes = [...rows].filter(([key]) => !others.has(key)).map(([, { name }]) => ({ name }));
    return listed(where(), `${countOf(changes.length, `${noun} is`, `${noun}s are`)} ${state}`, changes);
  };
  const pairs = [...before].flatMap(([key, { name, row }]) => {
    const other = after.get(key)?.row;
    return other ? { name, row, other } : [];
  });
  const moved = expected.columns.flatMap((column, at) => {
    const otherAt = found.columns.indexOf(column);
    if (otherAt < 0) return [];
    const gap = rules.gap(column);
    const changes = pairs
      .filter(({ row, other }) => gap(row[at], other[otherAt]) > 0)
      .map(({ name, row, other }) => ({ name, expected: row[at], found: other[otherAt] }))
      .sort((a, b) => gap(b.expected, b.found) - gap(a.expected, a.found));
    const share = `${formatNumber(changes.length)} of ${countOf(pairs.length, noun)}`;
    return listed(where(column), `column ${quoted(column)} differs in ${share}`, changes);
  });
  return [...onlyIn(before, after, 'missing'), ...onlyIn(after, before, 'new'), ...moved];
}

const sizeOf = (table: Table | Digest) => ('rows' in table ? table.rows.length : table.count);

export function compareTables(
  expected: Table | Digest,
  found: Table | Digest,
  rules: TableRules,
): Difference[] {
  if ('rows' in expected && 'rows' in found) {
    return [
      ...compareColumnNames(expected.columns, found.columns, rules),
      ...compareRows(expected, found, rules),
    ];
  }
  if ('sha256' in expected && 'sha256' in found) {
    if (expected.sha256 === found.sha256) return compareColumnNames(expected.columns, found.columns, rules);
  }
  const sizes = `${formatNumber(sizeOf(expected))} expected, ${formatNumber(sizeOf(found))} found`;
  return [{ where: rules.where(), what: `the ${rules.noun}s differ (${sizes}), and are too many to list` }];
}
