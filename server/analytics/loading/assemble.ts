/** Makes one directed graph of the rows of collections or queries. */
import { InputError } from '@/engine/core/errors';
import { countOf, quoted } from '@/engine/core/words';
import { type Assembly, assembleGraph } from '@/engine/store/assemble';
import { countRows } from '@/engine/store/numbering';
import { fieldAt, type Staged, type StagedAttribute } from '@/engine/store/staging';
import type { Rows } from '@/server/analytics/collections/rows';
import { missingAttribute, type Wanted } from './attributes';
import { type Loaded, withTypes } from './loaded';

/** Rows with SQL for a vertex's id, or for an edge's two ends. A key that they lack is undefined. */
export interface Keyed extends Rows {
  keys: (string | undefined)[];
}

const KEY_WORDS = { nodes: '"_id" or "_key"', edges: '"_from" and "_to"' };

async function stage(
  { store, job, remarks }: Assembly,
  side: keyof typeof KEY_WORDS,
  { title, table, columns, keys }: Keyed,
  attributes: StagedAttribute[] = [],
): Promise<Staged> {
  const count = await countRows(store, table);
  if (count > 0 && keys.includes(undefined)) {
    const names = columns.slice(0, 12).map(({ name }) => quoted(name));
    throw new InputError(`${title} needs ${KEY_WORDS[side]}, but its columns are ${names.join(', ')}.`);
  }
  const sources = [...keys.map((key) => key ?? 'NULL'), ...attributes.map(({ field }) => field)];
  const fields = sources.map((source, at) => `(${source})::VARCHAR AS ${fieldAt(at)}`);
  const keyFields = keys.map((_, at) => fieldAt(at));
  const complete = await store.tableFromQuery(
    `SELECT * FROM (SELECT ${fields} FROM ${table}) WHERE ${keyFields.map((field) => `${field} <> ''`).join(' AND ')}`,
    job.signal,
  );
  const skipped = count - (await countRows(store, complete));
  if (skipped > 0)
    remarks.warnings.push(`${title}: skipped ${countOf(skipped, 'row')} without ${KEY_WORDS[side]}.`);
  return {
    table: complete,
    keys: keyFields,
    attributes: attributes.map((attribute, at) => ({ ...attribute, field: fieldAt(keys.length + at) })),
  };
}

/** Every wanted attribute in order, so that the tables line up. Where these rows lack one, it is null. */
function attributesOf({ columns }: Rows, wanted: Wanted, all: readonly StagedAttribute[]): StagedAttribute[] {
  return [...wanted].map(([name, type]) => {
    const own = columns.find((column) => column.name === name);
    const attribute = own ?? { ...all.find((column) => column.name === name), name, field: 'NULL' };
    return type === 'string' ? { ...attribute, type: 'text' } : attribute;
  });
}

export async function assemble(
  assembly: Assembly,
  vertices: Keyed[],
  edges: Keyed[],
  wanted: Wanted,
): Promise<Loaded> {
  const all = vertices.flatMap(({ columns }) => columns);
  const names = all.map(({ name }) => name);
  for (const name of wanted.keys()) if (!names.includes(name)) throw missingAttribute(name, names);

  const parts = { nodes: [] as Staged[], edges: [] as Staged[] };
  for (const rows of vertices)
    parts.nodes.push(await stage(assembly, 'nodes', rows, attributesOf(rows, wanted, all)));
  for (const rows of edges) parts.edges.push(await stage(assembly, 'edges', rows));
  for (const { table } of [...vertices, ...edges]) await assembly.store.drop(table);
  const graph = await assembleGraph(assembly, parts, true);
  const attributes = new Map([...wanted.keys()].map((name, at) => [name, graph.columns.nodes[at]]));
  return withTypes({ graph, attributes }, wanted);
}
