import { Command } from 'commander';
import { GENERATED } from '@/bench/core/graphs';
import { markdownTable, milliseconds } from '@/bench/markdown';
import type { Bench } from '@/bench/suite';
import { time } from '@/bench/timing';
import { wholeNumber } from '@/cli/whole-number';
import { formatNumber } from '@/engine/core/words';
import { inlinePool, type Pool } from '@/engine/parallel/pool';
import { runTrial } from '@/engine/recipe/trial';
import { type Graph, storeGraph } from '@/engine/store/graph';
import { EXAMPLES } from '@/engine/toolkits/programs/examples';

const TARGET = 1_000_000;

/** Sends along each edge by a call of its own, and adds up its messages itself. */
const ONE_BY_ONE = `export default {
  initial: () => 1,
  compute(vertex, messages) {
    for (const message of messages) vertex.value += message / 1000;
    for (const edge of vertex.edges) vertex.send(edge, vertex.value);
  },
};`;

const CASES = [
  {
    title: 'PageRank example',
    graph: 'rmat-1m',
    code: EXAMPLES.pagerank.code,
    hasTarget: true,
  },
  { title: 'PageRank example', graph: 'mesh', code: EXAMPLES.pagerank.code, hasTarget: true },
  { title: 'A send for each edge, no combiner', graph: 'rmat-100k', code: ONE_BY_ONE },
  {
    title: 'Label propagation example',
    graph: 'rmat-100k',
    code: EXAMPLES.label_propagation.code,
  },
];

/** The whole step is timed: starting the sandboxes, copying the graph in and storing the column too. */
async function measure(graph: Graph, pool: Pool, params: { code: string; supersteps: number }) {
  const step = { op: 'program', enabled: true, params: { ...params, time_limit: 600 } };
  const { ms, answer } = await time(() => runTrial(graph, pool, { step, isFirst: true }));
  return { ms, messages: Number(answer.summary.messages) };
}

/** Messages a second for each worker, on one thread and on all. */
export async function programs({ store, pool, threads, args }: Bench): Promise<void> {
  const { supersteps } = new Command('npm run bench -- programs')
    .option('--supersteps <n>', 'supersteps in each run', wholeNumber(1, 1000), 10)
    .parse(args, { from: 'user' })
    .opts<{ supersteps: number }>();
  const teams = new Map<number, Pool>([
    [1, inlinePool],
    [threads, pool],
  ]);
  const rows: string[][] = [];
  for (const { title, graph: name, hasTarget, code } of CASES) {
    const graph = await storeGraph(store, { edges: GENERATED[name]() });
    for (const [workers, team] of teams) {
      const { ms, messages } = await measure(graph, team, { code, supersteps });
      const rate = messages / (ms / 1000) / workers;
      const verdict = rate >= TARGET ? 'met' : 'missed';
      const figures = [
        String(workers),
        formatNumber(messages),
        milliseconds(ms),
        `${(rate / 1e6).toFixed(2)} M`,
      ];
      rows.push([title, name, ...figures, hasTarget ? verdict : '']);
    }
  }
  const header = ['Program', 'Graph', 'Workers', 'Messages', 'Time', 'A second, per worker', '≥ 1 M'];
  console.log(markdownTable(header, rows));
}
