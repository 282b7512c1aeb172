import { wordsInName } from './amounts';
import type { Contents, Place, StoredColumn } from './columns';
import type { Database } from './database';
import { LABEL_NAMES } from './graph';

const MOST_CLASSES = 20;
/** A few gaps are only missing data. */
const MOST_KNOWN = 0.9;
/** Columns are asked about this many at a time, so that a very wide table makes no very long query. */
const BATCH = 100;
const IDS_SEEN = 1000;

interface Tally {
  rows: number;
  known: number;
  distinct: number;
  worded: number;
}

const isCalledLabel = ({ name }: StoredColumn) => LABEL_NAMES.includes(name.toLowerCase());

const mayName = (column: StoredColumn) =>
  isCalledLabel(column) || /^(name|label|title)$/.test(wordsInName(column.name).at(-1) ?? '');

/** A lone letter among digits, as in `n12`, makes no word. */
const countWorded = (text: string) => `count(*) FILTER (regexp_matches(${text}, '\\pL\\D|\\pL$'))`;

function tallySql(column: StoredColumn): string {
  const { field, type } = column;
  const value = type === 'text' ? `nullif(${field}, '')` : field;
  const worded = type === 'text' && mayName(column) ? countWorded(field) : '0';
  return `count(${value}) AS ${field}_known, approx_count_distinct(${value}) AS ${field}_distinct,
    ${worded} AS ${field}_worded`;
}

async function tallyAll(database: Database, columns: StoredColumn[]): Promise<Tally[]> {
  const tallies: Tally[] = [];
  for (let start = 0; start < columns.length; start += BATCH) {
    const some = columns.slice(start, start + BATCH);
    const [row] = await database.rows(
      `SELECT count(*) AS total, ${some.map(tallySql).join(', ')} FROM ${some[0].table}`,
    );
    for (const { field } of some) {
      const [known, distinct, worded] = ['known', 'distinct', 'worded'].map((part) =>
        Number(row[`${field}_${part}`]),
      );
      tallies.push({ rows: Number(row.total), known, distinct, worded });
    }
  }
  return tallies;
}

function contentsOf(column: StoredColumn, tally: Tally, areIdsWorded: boolean): Contents | undefined {
  const { rows, known, distinct, worded } = tally;
  // Beside ids like "Jon Snow", an `actor_name` names someone else.
  if (!areIdsWorded && !isCalledLabel(column) && Math.min(worded, distinct) > rows / 2) return 'names';
  const areFewValues = column.type !== 'number' && distinct >= 2 && distinct <= MOST_CLASSES;
  if (areFewValues && known <= MOST_KNOWN * rows) return 'some classes';
  return isCalledLabel(column) && worded === 0 ? 'codes' : undefined;
}

/** Notes what the node columns of one table hold. `ids` are those of the rows that it was made from. */
export async function noteContents(
  database: Database,
  columns: StoredColumn[],
  ids: Place,
): Promise<StoredColumn[]> {
  const tallies = await tallyAll(database, columns);
  const [{ areIdsWorded }] = await database.rows(
    `SELECT ${countWorded('id')} > 0 AS areIdsWorded FROM (SELECT ${ids.field} AS id FROM ${ids.table} LIMIT ${IDS_SEEN})`,
  );
  return columns.map((column, index) => {
    const holds = contentsOf(column, tallies[index], areIdsWorded === true);
    return holds ? { ...column, holds } : column;
  });
}
