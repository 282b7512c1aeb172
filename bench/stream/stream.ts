import { Command } from 'commander';
import { markdownTable } from '@/bench/markdown';
import type { Bench } from '@/bench/suite';
import { wholeNumber } from '@/cli/whole-number';
import { rmat } from '@/engine/algorithms/generators/rmat';
import { edgesInOrder, nodeOfDegreeRank } from '@/engine/algorithms/streaming/arrival';
import { InputError } from '@/engine/core/errors';
import { Random } from '@/engine/core/random';
import { formatNumber } from '@/engine/core/words';
import { alone } from '@/engine/parallel/kernel';
import { type Trial, timeRecomputing, timeUpdates, variants } from './measure';

const EDGES = 1_000_000;
const JUDGED_BATCH = 100;
const LEAST_GAIN = 5;

/** The first is the operation's defaults. */
const CASES = [
  { rank: 1, epsilon: 1e-9 },
  { rank: 1, epsilon: 1e-6 },
  { rank: 1, epsilon: 1e-4 },
  { rank: 1000, epsilon: 1e-9 },
  { rank: 1000, epsilon: 1e-5 },
];

/** A directed R-MAT graph, shuffled. Some draws are repeats, so more are made than are needed. */
function shuffledStream() {
  const graph = rmat({ scale: 16, edgeFactor: 18, directed: true, seed: 1 }, alone());
  return edgesInOrder(graph, new Random(1).permutation(graph.sources.length).subarray(0, EDGES));
}

function report(trial: Trial): string {
  const { bySweeps, byPushes } = timeRecomputing(trial);
  const recomputing = Math.min(bySweeps, byPushes);
  // Small batches vary the most, so more of them are timed.
  const batchCounts = [
    [1, 100],
    [JUDGED_BATCH, 20],
    [Math.floor(trial.size / 100), 3],
  ];
  const updates = variants.map((variant) =>
    batchCounts.map(([step, batches]) => timeUpdates(trial, variant, step, batches)),
  );
  const error = Math.max(...updates.flat().map((update) => update.error));
  if (!(error <= 1))
    throw new InputError(`An estimate is off by ${formatNumber(error)} times the tolerance.`);

  const header = ['Variant', ...batchCounts.map(([step]) => `Batch of ${formatNumber(step)}`)];
  const rows = variants.map((variant, row) => [
    variant,
    ...updates[row].map(({ ms }) => `${formatNumber(ms)} ms, ${formatNumber(recomputing / ms)}×`),
  ]);
  const gain = recomputing / updates[variants.indexOf('optimized')][1].ms;
  return [
    `Recomputing takes ${formatNumber(bySweeps)} ms by sweeps and ${formatNumber(byPushes)} ms by pushes.`,
    markdownTable(header, rows),
    `The answers agree: the largest error is ${formatNumber(error)} ε.`,
    `At least ${LEAST_GAIN}× at ${JUDGED_BATCH} edges: ${gain >= LEAST_GAIN ? 'met' : 'missed'}, ${formatNumber(gain)}×.`,
  ].join('\n');
}

/** Updating streaming PageRank after a batch, against the fastest way to recompute it. */
export async function stream({ args }: Bench): Promise<void> {
  const { window } = new Command('npm run bench -- stream')
    .option('--window <percent>', 'the share of the stream in the window', wholeNumber(1, 90), 10)
    .parse(args, { from: 'user' })
    .opts<{ window: number }>();
  const edges = shuffledStream();
  const size = (EDGES * window) / 100;
  console.log(`A window of ${formatNumber(size)} edges in a stream of ${formatNumber(edges.sources.length)}`);
  for (const { rank, epsilon } of CASES) {
    const walk = { target: nodeOfDegreeRank(edges, rank), damping: 0.85, epsilon };
    console.log(`\nTarget of degree rank ${formatNumber(rank)}, ε = ${epsilon.toExponential()}`);
    console.log(report({ stream: edges, size, walk }));
  }
}
