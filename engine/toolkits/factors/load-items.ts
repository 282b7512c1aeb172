import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import type { Value } from '@/engine/store/database';
import type { Graph } from '@/engine/store/graph';
import { cellNames, scanRows } from '@/engine/store/rows';
import { listIn } from '@/engine/store/wording';
import { estimateColumns } from './estimates';
import { factorType, type Item, newItem, type Preamble, triangleSize } from './item';
import { COLUMN, isFactorGraph, numbersIn } from './model';

export const unwritable = (id: string, cause: string): InputError =>
  new InputError(`Cannot write ${quoted(id)}: ${cause}.`);

function itemOf(cell: (name: string) => Value | undefined, estimates: Map<string, string>): Item {
  const text = (name: string) => cell(name)?.toString();
  function list<Member>(name: string, parse: (value?: Value) => Member[] | undefined, of: string) {
    const members = parse(cell(name));
    if (!members && text(name)) throw unwritable(id, `its ${name} must be a JSON list of ${of}`);
    return members;
  }
  const [id, kind] = [text('id') as string, text(COLUMN.kind)];
  if (kind !== 'variable' && kind !== 'factor')
    throw unwritable(id, 'its kind must be "variable" or "factor"');
  const item = newItem(id, kind, text(COLUMN.type) ?? '');
  for (const [name, column] of estimates) {
    const coordinates = list(column, numbersIn, 'numbers');
    if (coordinates) item.estimates.set(name, coordinates);
  }
  return {
    ...item,
    tags: list(COLUMN.tags, listIn, 'words')?.map(String) ?? item.tags,
    timestamp: text(COLUMN.timestamp),
    solvable: Number(cell(COLUMN.solvable) ?? 1),
    fixed: cell(COLUMN.fixed) === true,
    metadata: text(COLUMN.metadata),
    variables: list(COLUMN.variables, listIn, 'ids')?.map(String),
    measurement: list(COLUMN.measurement, numbersIn, 'numbers'),
    information: list(COLUMN.information, numbersIn, 'numbers'),
    record: text(COLUMN.record),
  };
}

/** The graph as a writer needs it. */
export async function loadItems(graph: Graph) {
  if (!isFactorGraph(graph.facts())) {
    throw new InputError(
      'This format holds only factor graphs, and this graph has no variables and factors.',
    );
  }
  const places = new Map(cellNames(graph, 'nodes').map((name, index) => [name, index]));
  const estimates = estimateColumns(graph.columns.nodes);
  const items: Item[] = [];
  for await (const rows of scanRows(graph, 'nodes')) {
    for (const row of rows) items.push(itemOf((name) => row[places.get(name) ?? -1], estimates));
  }
  const variables = items.filter(({ kind }) => kind === 'variable');
  const factors = items.filter(({ kind }) => kind === 'factor');
  const known = new Set(variables.map(({ id }) => id));
  for (const { id, variables: needed = [] } of factors) {
    if (needed.length === 0) throw unwritable(id, 'a factor needs its variables, and it lists none');
    const missing = needed.find((variable) => !known.has(variable));
    if (missing !== undefined) throw unwritable(id, `the graph lacks its variable ${quoted(missing)}`);
  }
  const preamble: Preamble = JSON.parse(graph.findColumn('nodes', COLUMN.record)?.preamble ?? '{}');
  return { variables, factors, preamble };
}

/** A factor's measurement and information, if they have the sizes that its type asks for. */
export function checkedGaussian({ id, type, measurement, information }: Item) {
  const shape = factorType(type);
  if (!shape) throw unwritable(id, `Weft cannot put a factor of type ${quoted(type)} in this format`);
  const count = triangleSize(shape.dimension);
  if (measurement?.length === shape.size && information?.length === count)
    return { measurement, information };
  throw unwritable(id, `a ${type} needs ${shape.size} numbers of measurement and ${count} of information`);
}
