/** The same analysis by the embedded engine, which the server also runs, and by Spark on the same cores. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { runCommand } from '@/bench/load/command';
import { writeEdgeFile } from '@/bench/load/edge-file';
import { markdownTable, milliseconds } from '@/bench/markdown';
import { edgeCountFrom } from '@/bench/options';
import type { Suite } from '@/bench/suite';
import { InputError } from '@/engine/core/errors';
import { formatBytes, formatNumber } from '@/engine/core/words';
import type { Report } from '@/engine/recipe/report';

const STEPS = ['--step', 'pagerank iterations=10', '--json'];

function timed(args: string[]) {
  const started = performance.now();
  const { output, peakBytes } = runCommand(['run', ...args, ...STEPS]);
  const ms = performance.now() - started;
  const { graph, load, steps }: Report = JSON.parse(output);
  const answer = JSON.stringify([graph.nodes, graph.edges, steps[0].finding]);
  return { ms, peakBytes, answer, times: [load.ms, steps[0].ms, ms].map(milliseconds) };
}

export const hosts: Suite = async ({ args, threads }) => {
  const edgeCounts = (text: string) => text.split(',').map(edgeCountFrom(1000));
  const { edges, master } = new Command('npm run bench -- hosts')
    .option('--edges <list>', 'edges of each graph, with commas between', edgeCounts, [1e5, 1e6, 5e6])
    .option('--master <url>', 'where Spark runs', `local[${threads}]`)
    .parse(args, { from: 'user' })
    .opts<{ edges: number[]; master: string }>();
  const onSpark = ['--engine', 'spark', '--master', master];
  const folder = await mkdtemp(join(tmpdir(), 'weft-hosts-'));
  const rows = [];
  try {
    for (const count of edges) {
      const file = join(folder, 'edges.csv');
      await writeEdgeFile(file, count);
      const [embedded, spark] = [timed([file]), timed([file, ...onSpark])];
      if (embedded.answer !== spark.answer) {
        throw new InputError(`The engines disagree: ${embedded.answer} and ${spark.answer}.`);
      }
      const ratio = `${formatNumber(spark.ms / embedded.ms)}×`;
      rows.push([
        formatNumber(count),
        ...embedded.times,
        formatBytes(embedded.peakBytes),
        ...spark.times,
        ratio,
      ]);
    }
  } finally {
    await rm(folder, { recursive: true });
  }
  const stages = (engine: string) => ['load', 'PageRank', 'in all'].map((stage) => `${engine}: ${stage}`);
  console.log(
    markdownTable(['Edges', ...stages('Embedded'), 'Peak memory', ...stages('Spark'), 'Ratio'], rows),
  );
};
