import { asText } from '@/engine/store/casts';
import { readIds } from '@/engine/store/rows';
import { derivedColumn } from '@/server/analytics/loading/attributes';
import { fromParquet } from '@/server/analytics/parquet';
import type { Computation } from './computation';

/** A component is named by the id of its earliest vertex. */
async function components(computation: Computation, op: string): Promise<string> {
  const { table, field } = computation.graph.ids;
  const [{ column }] = (await computation.run(op, {})).columns;
  const members = `SELECT ids.rowid AS place, ids.${field} AS id, found.${column.field} AS component
    FROM ${table} ids POSITIONAL JOIN ${column.table} found`;
  return `WITH members AS (${members})
    SELECT id, value FROM members
    JOIN (SELECT component, arg_min(id, place) AS value FROM members GROUP BY 1) USING (component)
    ORDER BY place`;
}

export const wcc = (computation: Computation) => components(computation, 'wcc');
export const scc = (computation: Computation) => components(computation, 'scc');

interface Aggregation {
  /** The result of a components job. */
  components: Uint8Array;
  attribute: string;
}

/** A result for each component, under the number of its earliest vertex. */
export async function aggregatecomponents(computation: Computation, request: Aggregation): Promise<string> {
  const { graph, job } = computation;
  const { store, ids } = graph;
  const given = await computation.attribute(request.attribute);
  const attribute = await derivedColumn(store, given, 'text', (field) => asText(field, given.type));
  const named = await fromParquet(store, request.components, job.signal);
  const table = await store.tableFromQuery(
    `SELECT ids.rowid AS c0 FROM ${named} named JOIN ${ids.table} ids ON ids.${ids.field} = named.value
     ORDER BY named.rowid`,
    job.signal,
  );
  const group = {
    name: '@component',
    title: 'Component',
    type: 'integer',
    origin: 'step',
    table,
    field: 'c0',
  } as const;
  const { table: counts = [] } = await computation.run('aggregate', {}, { group, attribute });

  const byComponent = new Map<number, { size: number; values: [string, number][] }>();
  for (const row of counts) {
    const [first, count] = [row.group as number, row.count as number];
    const component = byComponent.get(first) ?? { size: 0, values: [] };
    byComponent.set(first, component);
    component.size += count;
    if (row.value !== null) component.values.push([row.value as string, count]);
  }
  const representatives = await readIds(graph, [...byComponent.keys()]);
  const results = await store.tableFromArrays({
    id: [...byComponent.keys()].map(String),
    value: [...byComponent.values()].map(({ size, values }, at) =>
      JSON.stringify({ representative: representatives[at], size, aggregation: Object.fromEntries(values) }),
    ),
  });
  return `SELECT id, value::JSON AS value FROM ${results}`;
}
