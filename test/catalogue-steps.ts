import { catalogue } from '@/engine/operations/catalogue';
import { describeOperation } from '@/engine/operations/describe';

export const operations = catalogue.map(describeOperation);

/** For steps that read a file. */
export const STEP_FILES = { 'other.csv': 'source,target\n0,0\n', 'nodes.csv': 'id,age\n0,7\n' };

/** Arguments that a declaration's examples cannot give, since they depend on the graph. */
const SPECIAL = {
  join: { file: 'nodes.csv' },
  filter: { nodes: "kind <> 'b'" },
  project: { side: 'kind', keep: 'a' },
  partition: { by: 'kind' },
  program: { source: '0', supersteps: 3, memory_limit: 16 },
  route_queries: { count: 50 },
  recommend: { rating: 'w', rank: 3, iterations: 4 },
  topics: { k: 3, tries: 1, iterations: 5 },
  shortest_path: { k: 3 },
  stream_pagerank: { batches: 2 },
};

function exampleOf({ control, example }) {
  if (control.kind === 'column' && control.on === 'edges') return 'w';
  if (control.kind === 'columns') return 'boost';
  if (control.kind === 'column') return control.numeric ? 'boost' : 'kind';
  if (control.kind === 'node' || control.kind === 'nodes') return '0';
  if (control.kind === 'file') return 'other.csv';
  return example;
}

/** A line break stays as it is: a step's text has no escape for it. */
const written = (value) =>
  typeof value === 'string' ? `"${value.replace(/["\\]/g, '\\$&')}"` : JSON.stringify(value);

export function stepText(id, params) {
  const pairs = Object.entries(params).filter(([, value]) => value !== undefined);
  return [id, ...pairs.map(([name, value]) => `${name}=${written(value)}`)].join(' ');
}

/** The least that an operation needs to run on a graph from `graphs.ts`. */
export function basicArguments({ id, parameters }) {
  const needed = parameters.filter(({ required, example }) => required || example !== undefined);
  return { ...Object.fromEntries(needed.map((one) => [one.name, exampleOf(one)])), ...SPECIAL[id] };
}

/** The basic step, then one with each other choice, and one with each edge column that it can take. */
export function stepsOf(operation) {
  const variations = operation.parameters.flatMap(({ name, control, default: preset }) => {
    if (control.kind === 'column' && control.on === 'edges') return [{ [name]: 'w' }];
    const choices = control.kind === 'choice' ? Object.keys(control.options) : [];
    return choices.filter((choice) => choice !== preset).map((choice) => ({ [name]: choice }));
  });
  return [{}, ...variations].map((change) =>
    stepText(operation.id, { ...basicArguments(operation), ...change }),
  );
}
