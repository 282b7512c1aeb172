import { freeName } from '@/engine/core/words';
import type { Side } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { cellNames } from '@/engine/store/rows';
import { sqlName } from './text';

/** A name for the row number that no column has. */
export const rowName = (graph: Graph, side: Side): string => freeName('weft_row', cellNames(graph, side));

interface Extras {
  /** Whether it starts with the row number. */
  numbered?: boolean;
  /** Looking up the ids of edges' ends is most of the work, so it can be left out. */
  withoutEnds?: boolean;
}

/** A SELECT of the nodes or edges in order, under the names that users know. */
export function relation(graph: Graph, side: Side, { numbered, withoutEnds }: Extras = {}): string {
  const { ids } = graph;
  const base = side === 'nodes' ? ids.table : graph.ends;
  const columns = graph.columns[side];
  const tables = [...new Set([base, ...columns.map(({ table }) => table)])].join(' POSITIONAL JOIN ');
  const select = (keys: string[]) => [
    ...(numbered ? [`${base}.rowid AS ${rowName(graph, side)}`] : []),
    ...keys,
    ...columns.map(({ table, field, name }) => `${table}.${field} AS ${sqlName(name)}`),
  ];
  if (side === 'nodes') return `SELECT ${select([`${base}.${ids.field} AS id`])} FROM ${tables}`;
  if (withoutEnds) return `SELECT ${select([])} FROM ${tables}`;
  return `SELECT ${select([`tail.${ids.field} AS source`, `head.${ids.field} AS target`])} FROM ${tables}
    JOIN ${ids.table} tail ON tail.rowid = ${base}.source
    JOIN ${ids.table} head ON head.rowid = ${base}.target
    ORDER BY ${base}.rowid`;
}
