import { defineOperation } from '@/engine/operations/operation';
import { lazyKernel } from '@/engine/parallel/kernel';
import { routingParameters } from './parameters';

const comparison = lazyKernel('route queries', async () => (await import('./comparison')).compareMethods);

/** A column that suggests that the nodes are spread over machines, as a Partition step's does. */
const PLACEMENT_NAME = /^(partition|shard|machine|server)(_?id|_\d+)?$/i;

const METHOD_NAMES = {
  baseline: 'Baseline',
  better_baseline: 'Better baseline',
  greedy: 'Greedy',
  gcpa_precomputed: 'GCPA, ahead',
  gcpa_fast: 'GCPA, fast',
  gcpa_full: 'GCPA, full',
  gcpa_better_precomputed: 'Better GCPA, ahead',
  gcpa_better_fast: 'Better GCPA, fast',
  gcpa_better_full: 'Better GCPA, full',
};

/** For all nine methods together, on one thread. */
const QUERIES_A_SECOND = 15_000;

export const routeQueries = defineOperation({
  id: 'route_queries',
  title: 'Query routing',
  sentence:
    'With the nodes copied across machines, how few machines must a query ask, and how fast is that found?',
  category: 'toolkit',
  keywords: ['set cover', 'replication', 'shard', 'machines', 'fan-out', 'greedy', 'gcpa', 'workload'],
  parameters: routingParameters,
  outputs: {
    machine: { title: 'First copy', show: 'color' },
    requests: { title: 'Requests', show: 'size' },
  },
  table: 'rows',
  chart: {
    kind: 'points',
    x: { column: 'ms_per_query', title: 'Time per query (ms)', isLog: true },
    y: { column: 'machines', title: 'Machines per query' },
    series: { column: 'method', title: 'Method', names: METHOD_NAMES },
  },
  reference: {
    formula:
      'Each node is placed on `replicas` distinct machines. A query is a set of nodes, and a cover is a set of machines that holds them all. The table has a row per `method`, with the mean `machines` in its covers, the measured `ms_per_query`, how many `queries` it routed, and `vs_greedy`, its machines over greedy’s on those same queries. Every cover is verified. Only `ms_per_query` differs between runs.',
    cost: 'Greedy takes time in proportion to the copies of a query’s nodes. Clustering and the full choice also visit each cluster that shares a node with the query. One thread, so that times compare.',
    paper:
      'Narayan, Marković, Postawa, King, Morales, Kumar and Efstathopoulos (2016). Efficient routing for cost effective scale-out data architectures. arXiv 1606.08884.',
  },
  effort: (_, { queries, count }) => ({ seconds: queries ? 0 : count / QUERIES_A_SECOND }),
  isOffered: ({ columns }) => columns.nodes.some(({ name }) => PLACEMENT_NAME.test(name)),
  async run(context, parameters) {
    const { runComparison } = await import('./run');
    return runComparison(context, parameters, comparison);
  },
});
