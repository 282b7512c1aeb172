import { afterAll, expect } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { checkArguments } from '@/engine/operations/arguments';
import { findOperation } from '@/engine/operations/catalogue';
import { inlinePool } from '@/engine/parallel/pool';
import { applyStep } from '@/engine/recipe/apply-step';
import { runStep } from '@/engine/recipe/run-step';
import { parseStep } from '@/engine/recipe/step-text';
import { storeGraph } from '@/engine/store/graph';
import { cellNames, scanRows } from '@/engine/store/rows';
import { Store } from '@/engine/store/store';
import { openDatabase } from '@/node/database';
import { graphOf } from './graphs';

const fileColumn = (name, values) => ({ name, title: name, origin: 'file', values });

function storeTestGraph(store, { nodeCount, directed, edges, kinds, boosts }) {
  const sources = Int32Array.from(edges, (edge) => edge.source);
  const targets = Int32Array.from(edges, (edge) => edge.target);
  const weights = Float64Array.from(edges, (edge) => edge.w);
  return storeGraph(store, {
    edges: { nodeCount, directed, sources, targets },
    columns: {
      nodes: [fileColumn('kind', kinds), fileColumn('boost', Float64Array.from(boosts))],
      edges: [fileColumn('w', weights)],
    },
  });
}

async function allRows(graph, side) {
  const names = cellNames(graph, side);
  const rows = [];
  for await (const batch of scanRows(graph, side)) {
    for (const cells of batch) rows.push(Object.fromEntries(names.map((name, i) => [name, cells[i]])));
  }
  return rows;
}

/**
 * Gives `run(graph, ...steps)`, which runs steps on a graph from `graphs.ts` without a file in between.
 * It returns the last step's answer with `nodes`, `edges`, `directed` and `column(name)`. Files for
 * steps to read go in the graph's `files`, by name. A frozen graph is stored only once.
 */
export async function openOperations(pool = inlinePool) {
  const database = await openDatabase(1);
  afterAll(() => database.close());
  const store = new Store(database);
  const storedOnce = new WeakMap();

  return async function run(testGraph, ...steps) {
    let graph = storedOnce.get(testGraph) ?? (await storeTestGraph(store, testGraph ?? graphOf(0, [])));
    if (testGraph && Object.isFrozen(testGraph)) storedOnce.set(testGraph, graph);
    const files = Object.entries(testGraph?.files ?? {}).map(([name, text]) => ({
      name,
      blob: new Blob([text]),
      options: {},
    }));
    const resources = { compute: pool.compute(unwatched), job: unwatched, files };
    let answer = {};
    for (const { op, params } of steps.map(parseStep)) {
      const operation = findOperation(op);
      const { as, ...parameters } = checkArguments(operation, params);
      const computed = await runStep(operation, parameters, graph, resources);
      ({ graph, answer } = applyStep(operation, as, computed, graph));
    }
    const [nodes, edges] = [await allRows(graph, 'nodes'), await allRows(graph, 'edges')];
    const column = (name) => nodes.map((node) => node[name]);
    return { ...answer, nodes, edges, column, directed: graph.topology.directed };
  };
}

/** Compares lists of numbers to an absolute tolerance. Anything else must be equal. */
export function expectClose(actual, expected, digits = 9) {
  expect(actual).toEqual(
    expected.map((value) => (typeof value === 'number' ? expect.closeTo(value, digits) : value)),
  );
}
