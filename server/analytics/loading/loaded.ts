import { InputError } from '@/engine/core/errors';
import { quoted, suggestion } from '@/engine/core/words';
import type { StoredColumn } from '@/engine/store/columns';
import { Graph } from '@/engine/store/graph';
import { converted, derivedColumn, FROM_ID, missingAttribute, type Wanted } from './attributes';

/** A graph, with its vertices' attributes by the exact names that requests use. One may be called `id`. */
export interface Loaded {
  graph: Graph;
  attributes: Map<string, StoredColumn>;
}

/** Checks that the wanted attributes are there, and gives them their types. */
export async function withTypes({ graph, attributes }: Loaded, wanted: Wanted): Promise<Loaded> {
  const typed = new Map(attributes);
  for (const [name, type] of wanted) {
    const column = attributes.get(name);
    if (!column) throw missingAttribute(name, [...attributes.keys()]);
    typed.set(name, await converted(graph, column, type));
  }
  const columns = { ...graph.columns, nodes: [...typed.values()] };
  return { graph: new Graph(graph.store, { ...graph, columns }), attributes: typed };
}

export async function attributeOf({ graph, attributes }: Loaded, name: string): Promise<StoredColumn> {
  const fromId = FROM_ID.get(name);
  const column = attributes.get(name);
  if (column) return column;
  if (fromId)
    return { ...(await derivedColumn(graph.store, graph.column('nodes', 'id'), 'text', fromId)), name };
  const hint = suggestion(name, [...attributes.keys()]) || ' List it in "vertex_attributes".';
  throw new InputError(`The graph was loaded without the attribute ${quoted(name)}.${hint}`);
}
