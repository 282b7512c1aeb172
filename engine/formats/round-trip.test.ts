import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openReaders } from '@/test/formats';
import { awkwardGraphs, EFFORT, savedFiles, storeDescribed } from '@/test/saved-graphs';
import { WRITERS } from './write';

const { read, store } = await openReaders();

const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort();

/** Undirected, with whole weights, without loops or parallel edges, and with one edge at least. */
function simplified({ ids, edges }) {
  const pairs = new Map();
  for (const [from, to, weight] of [[0, ids.length + 1, 3], ...edges]) {
    if (from !== to) pairs.set([from, to].sort().join(), [from, to, Math.ceil(Math.abs(weight))]);
  }
  return { ids: [...ids, 'alone', 'last'], edges: [...pairs.values()], directed: false };
}

/** The nodes and edges that must come back, each as a list of cells. */
function expectedRows({ ids, edges, nodeColumns, edgeColumns }) {
  const cells = (columns, row) => columns.map(({ values }) => values[row]);
  return {
    nodes: ids.map((id, row) => [id, ...cells(nodeColumns, row)]),
    edges: edges.map(([from, to, weight], row) => [ids[from], ids[to], weight, ...cells(edgeColumns, row)]),
  };
}

function foundRows({ nodes, edges }, { nodeColumns, edgeColumns }) {
  const cells = (columns, row) => columns.map(({ name }) => (Object.hasOwn(row, name) ? row[name] : null));
  return {
    nodes: nodes.map((row) => [row.id, ...cells(nodeColumns, row)]),
    edges: edges.map((row) => [row.source, row.target, row.weight ?? 1, ...cells(edgeColumns, row)]),
  };
}

describe.each(WRITERS.filter((writer) => writer.sniff && !writer.isOffered))('$title', (writer) => {
  const loses = (what) => writer.loses?.includes(what);

  /** The part of the graph that the format can hold. */
  function holdable(whole) {
    const graph = loses('all but simple graphs') ? simplified(whole) : { ...whole };
    if (loses('ids')) graph.ids = graph.ids.map((_, node) => String(node + 1));
    return loses('attributes') ? { ...graph, nodeColumns: [], edgeColumns: [] } : graph;
  }

  async function expectToSurvive(whole) {
    const graph = holdable(whole);
    const back = await read(await savedFiles(await storeDescribed(store, graph), writer));
    const [found, expected] = [foundRows(back, graph), expectedRows(graph)];
    expect(found.nodes).toEqual(expected.nodes);
    const unordered = ([from, to, ...rest]) => [
      ...(graph.directed ? [from, to] : [from, to].sort()),
      ...rest,
    ];
    expect(sorted(found.edges.map(unordered))).toEqual(sorted(expected.edges.map(unordered)));
    if (!loses('direction') && graph.edges.length > 0) expect(back.directed).toBe(graph.directed);
    await store.keepOnly(new Set());
  }

  test('gives back random graphs', async () => {
    const parameters = { seed: 1, numRuns: 10 * EFFORT, endOnFailure: true };
    await fc.assert(fc.asyncProperty(awkwardGraphs, expectToSurvive), parameters);
  });

  test('gives back the empty graph', async () => {
    await expectToSurvive({ ids: [], edges: [], directed: false, nodeColumns: [], edgeColumns: [] });
  });
});
