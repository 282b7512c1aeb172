import type { StoredColumn } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { literal, textOrNull } from './rule';

export interface Categories {
  /** The commonest that match the search. Any that were asked for by name are among them. */
  listed: { value: string; count: number }[];
  /** How many different values match the search. */
  matching: number;
  /** How many rows have no value. */
  missing: number;
}

const MOST_LISTED = 100;

export async function readCategories(
  { database }: Graph,
  column: StoredColumn,
  search: string,
  wanted: readonly string[],
): Promise<Categories> {
  const counted = `(SELECT ${textOrNull(column)} AS value, count(*) AS count FROM ${column.table} GROUP BY ALL)`;
  const matches = `contains(lower(value), lower(${literal(search)}))`;
  const [totals] = await database.rows(
    `SELECT count(*) FILTER (${matches}) AS matching, max(count) FILTER (value IS NULL) AS missing FROM ${counted}`,
  );
  const order = `lower(value) = lower(${literal(search)}) DESC, count DESC, value`;
  const listed = await database.rows(
    `SELECT value, count FROM ${counted} WHERE ${matches}
     QUALIFY row_number() OVER (ORDER BY ${order}) <= ${MOST_LISTED} OR value IN (${['', ...wanted].map(literal)})
     ORDER BY ${order}`,
  );
  return {
    listed: listed as Categories['listed'],
    matching: Number(totals.matching),
    missing: Number(totals.missing),
  };
}
