/** Runs users' SQL, which is untrusted, over `nodes` and `edges`. */
import { InputError } from '@/engine/core/errors';
import { stopIfCancelled } from '@/engine/core/job';
import { readMask } from '@/engine/store/arrays';
import type { ColumnType, Place, Side } from '@/engine/store/columns';
import { type Row, sqlText, type Value } from '@/engine/store/database';
import type { Graph } from '@/engine/store/graph';
import { sqlFault } from './faults';
import { checkPlan } from './plan';
import { relation, rowName } from './relations';
import { bareCode, checkCalls, checkExpression } from './text';

interface Request {
  graph: Graph;
  signal: AbortSignal;
  /** The side that an expression is about. */
  side?: Side;
}

/** `query` takes the SELECT as a string, and refuses anything but one SELECT. */
async function storeResult({ graph, signal, side }: Request, select: string, ending = ''): Promise<string> {
  stopIfCancelled(signal);
  const whole = `WITH nodes AS NOT MATERIALIZED (${relation(graph, 'nodes')}),
      edges AS NOT MATERIALIZED (${relation(graph, 'edges')})
    SELECT * FROM query(${sqlText(select)}) ${ending}`;
  try {
    await checkPlan(graph, whole);
    return await graph.store.tableFromQuery(whole, signal);
  } catch (error) {
    stopIfCancelled(signal);
    throw sqlFault(error, graph, side);
  }
}

/** Each column of a result as one of Weft's types, with the SQL that makes it so from `c0`, `c1`, … */
async function typedColumns({ database }: Graph, table: string) {
  const described = await database.rows(`DESCRIBE ${table}`);
  const from = `${table} AS result(${described.map((_, index) => `c${index}`)})`;

  async function typed(field: string, sqlType: string): Promise<{ type: ColumnType; sql: string }> {
    if (sqlType === 'BOOLEAN') return { type: 'boolean', sql: field };
    if (!/^(U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|FLOAT|DOUBLE|DECIMAL\([\d,]+\))$/.test(sqlType)) {
      return { type: 'text', sql: `${field}::VARCHAR` };
    }
    if (sqlType.includes('INT')) {
      const tooLarge = `SELECT 1 FROM ${from} WHERE ${field} IS NOT NULL AND TRY_CAST(${field} AS BIGINT) IS NULL`;
      const fits = (await database.rows(`${tooLarge} LIMIT 1`)).length === 0;
      if (fits) return { type: 'integer', sql: `${field}::BIGINT` };
    }
    return { type: 'number', sql: `CASE WHEN isfinite(${field}::DOUBLE) THEN ${field}::DOUBLE END` };
  }

  const columns = [];
  for (const [index, { column_name, column_type }] of described.entries()) {
    columns.push({ name: column_name as string, ...(await typed(`c${index}`, column_type as string)) });
  }
  return { from, columns };
}

/** An expression's value for each node or edge, in a table of its own. NaN and infinity become null. */
export async function evaluateColumn(
  graph: Graph,
  side: Side,
  expression: string,
  signal: AbortSignal,
): Promise<Place & { type: ColumnType }> {
  checkCalls(expression);
  checkExpression(expression);
  const withoutEnds = !/source|target/.test(bareCode(expression));
  // Windows and subqueries reorder rows, so each row carries its number through.
  const rows = relation(graph, side, { numbered: true, withoutEnds });
  const select = `SELECT ${rowName(graph, side)}, (\n${expression}\n) FROM (${rows}) AS ${side}`;
  const raw = await storeResult({ graph, signal, side }, select);
  try {
    const { from, columns } = await typedColumns(graph, raw);
    const [{ total, different }] = await graph.database.rows(
      `SELECT count(*) AS total, count(DISTINCT c0) AS different FROM ${from}`,
    );
    if (columns.length !== 2 || total !== graph.count(side) || different !== total) {
      throw new InputError(`The SQL must give exactly one value for each of the ${side}.`);
    }
    const { type, sql } = columns[1];
    const ordered = `SELECT ${sql} AS c0 FROM ${from} ORDER BY result.c0`;
    return { table: await graph.store.tableFromQuery(ordered, signal), field: 'c0', type };
  } finally {
    await graph.store.drop(raw);
  }
}

/** 1 for each node or edge where the condition is true, and 0 where it is false or null. */
export async function evaluateCondition(
  graph: Graph,
  side: Side,
  condition: string,
  signal: AbortSignal,
): Promise<Uint8Array> {
  const { table, field, type } = await evaluateColumn(graph, side, condition, signal);
  try {
    if (type !== 'boolean') {
      throw new InputError(
        `The condition on ${side} must be true or false for each, as in x > 2 or x = 'a'.`,
      );
    }
    return await readMask(graph.database, table, field, graph.count(side));
  } finally {
    await graph.store.drop(table);
  }
}

export interface QueryResult {
  columns: { name: string; type: ColumnType }[];
  rows: Value[][];
  /** Whether the query had more rows than the limit. */
  isCut: boolean;
}

export const headerOf = ({ columns }: QueryResult): string[] => columns.map(({ name }) => name);

export const rowsOf = ({ columns, rows }: QueryResult): Row[] =>
  rows.map((cells) => Object.fromEntries(columns.map(({ name }, index) => [name, cells[index]])));

/** The first rows of a SELECT. Repeated column names are numbered. */
export async function evaluateQuery(
  graph: Graph,
  query: string,
  limit: number,
  signal: AbortSignal,
): Promise<QueryResult> {
  checkCalls(query);
  const raw = await storeResult({ graph, signal }, query, `LIMIT ${limit + 1}`);
  try {
    const { from, columns } = await typedColumns(graph, raw);
    const values = columns.map(({ sql }, index) => `${sql} AS v${index}`);
    const found = await graph.database.rows(`SELECT ${values} FROM ${from}`);
    return {
      columns: columns.map(({ name, type }) => ({ name, type })),
      rows: found.slice(0, limit).map((row) => columns.map((_, index) => row[`v${index}`])),
      isCut: found.length > limit,
    };
  } finally {
    await graph.store.drop(raw);
  }
}
