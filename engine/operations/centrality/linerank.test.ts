import { test } from 'vitest';
import { graphOf, range, total, variedGraphs } from '@/test/graphs';
import { expectClose, openOperations } from '@/test/operations';

const run = await openOperations();

test.each(variedGraphs)('equals PageRank on the line graph: %s', async (_, graph) => {
  const reversed = graph.edges.map(({ source, target }) => ({ source: target, target: source }));
  const arcs = graph.directed ? graph.edges : [...graph.edges, ...reversed];
  const pairs = arcs.flatMap((first, a) =>
    arcs.flatMap((second, b) => (first.target === second.source ? [[a, b]] : [])),
  );
  const lineGraph = graphOf(arcs.length, pairs, { directed: true });
  for (const rounds of ['', ' iterations=0', ' iterations=3']) {
    const ranks = (await run(lineGraph, `pagerank${rounds}`)).column('pagerank');
    const expected = range(graph.nodeCount).map((node) =>
      total(arcs.map(({ source, target }, arc) => ranks[arc] * ((source === node) + (target === node)))),
    );
    expectClose((await run(graph, `linerank${rounds}`)).column('linerank'), expected, 8);
  }
});
