/** A query's result as SQL for a step, so that it is worked out again when the graph changes. */
import type { Side } from '@/engine/store/columns';
import { readableName, withoutSemicolons } from './text';

/** How a result's rows name part of the graph: by a column of node ids, or by `source` and `target`. */
export interface ResultKey {
  side: Side;
  columns: string[];
}

const fromResult = (query: string) => `FROM (\n${withoutSemicolons(query)}\n) AS result`;
const idIn = (column: string) => `result.${readableName(column)}::VARCHAR`;

function matchesRow({ side, columns }: ResultKey): string {
  if (side === 'nodes') return `${idIn(columns[0])} = nodes.id`;
  return `${idIn(columns[0])} = edges.source AND ${idIn(columns[1])} = edges.target`;
}

/** True for the nodes or edges that the result names. */
export function conditionFor(query: string, key: ResultKey): string {
  if (key.side === 'nodes') return `id IN (SELECT ${idIn(key.columns[0])} ${fromResult(query)})`;
  return `EXISTS (SELECT 1 ${fromResult(query)} WHERE ${matchesRow(key)})`;
}

/** One of the result's columns for each node or edge, and null for those that it does not name. */
export function formulaFor(query: string, key: ResultKey, column: string): string {
  return `(SELECT DISTINCT result.${readableName(column)} ${fromResult(query)} WHERE ${matchesRow(key)})`;
}
