import { Command } from 'commander';
import { markdownTable } from '@/bench/markdown';
import type { Bench } from '@/bench/suite';
import { median } from '@/bench/timing';
import { edgesByChance } from '@/engine/algorithms/generators/erdos-renyi';
import { alone } from '@/engine/parallel/kernel';
import { parseStep } from '@/engine/recipe/step-text';
import { runTrial } from '@/engine/recipe/trial';
import type { Row } from '@/engine/store/database';
import { storeGraph } from '@/engine/store/graph';

const NODES = 100_000;
const MEAN_DEGREE = 0.995;
const RUNS = 5;

/** The paper's workload. */
export async function routing({ store, pool, args }: Bench): Promise<void> {
  const settings = new Command('npm run bench -- routing')
    .argument('[setting...]', 'parameters of route_queries, such as theta1=0.3')
    .parse(args, { from: 'user' }).args;
  const edges = edgesByChance({ n: NODES, p: MEAN_DEGREE / NODES, directed: false, seed: 1 }, alone());
  const graph = await storeGraph(store, { edges });
  const step = parseStep(['route_queries', ...settings].join(' '));
  const runs = [];
  for (let run = 0; run < RUNS; run++) runs.push(await runTrial(graph, pool, { step, isFirst: true }));

  const tables = runs.map(({ table = [] }) => new Map<unknown, Row>(table.map((row) => [row.method, row])));
  const figure = (method: unknown, column: string) =>
    median(tables.map((table) => Number(table.get(method)?.[column])));
  const rows = [...tables[0].keys()].map((method) => {
    const [machines, ms] = [figure(method, 'machines'), figure(method, 'ms_per_query')];
    return [
      `\`${method}\``,
      machines.toFixed(2),
      `${Math.round(100 * (1 - machines / figure('baseline', 'machines')))}%`,
      (1000 * ms).toFixed(2),
      `${(figure('greedy', 'ms_per_query') / ms).toFixed(2)}×`,
    ];
  });
  console.log(runs[0].summary);
  console.log(
    markdownTable(['Method', 'Machines', 'Fewer than baseline', 'µs a query', 'Speed over greedy'], rows),
  );
}
