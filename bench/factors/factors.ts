import { Command } from 'commander';
import { markdownTable, milliseconds } from '@/bench/markdown';
import type { Bench } from '@/bench/suite';
import { time } from '@/bench/timing';
import { wholeNumber } from '@/cli/whole-number';
import { unwatched } from '@/engine/core/job';
import { formatNumber } from '@/engine/core/words';
import { loadGraph } from '@/engine/formats/load';
import { parseStep } from '@/engine/recipe/step-text';
import { runTrial } from '@/engine/recipe/trial';
import { cityWalk } from './walk';

const MOST_GROWTH = 30;

async function measure({ store, pool }: Bench, poses: number, dimensions: 2 | 3) {
  const file = { name: 'walk.g2o', blob: new Blob([cityWalk(poses, dimensions)]), options: {} };
  const { graph } = await loadGraph([file], store, unwatched);
  const trial = { step: parseStep('solve_factors'), isFirst: true };
  const { ms, answer } = await time(() => runTrial(graph, pool, trial));
  const { factors, iterations, final_chi2 } = answer.summary;
  const loops = Number(factors) - (poses - 1);
  // At the right minimum, χ² is about the number of measured parts less the unknowns.
  const fit = Number(final_chi2) / (loops * (dimensions === 2 ? 3 : 6));
  return { ms, cells: [poses, loops, Number(iterations), fit].map(formatNumber) };
}

/** How the time of a whole `solve_factors` step grows with ten times the poses. */
export async function factors(bench: Bench): Promise<void> {
  const { poses } = new Command('npm run bench -- factors')
    .option('--poses <n>', 'poses in the smaller walk', wholeNumber(100, 100_000), 2000)
    .parse(bench.args, { from: 'user' })
    .opts<{ poses: number }>();
  const rows: string[][] = [];
  for (const dimensions of [2, 3] as const) {
    const small = await measure(bench, poses, dimensions);
    const large = await measure(bench, 10 * poses, dimensions);
    const growth = large.ms / small.ms;
    const verdict = `${growth.toFixed(1)}×, ${growth <= MOST_GROWTH ? 'met' : 'missed'}`;
    rows.push([`${dimensions}D`, ...small.cells, milliseconds(small.ms), '']);
    rows.push([`${dimensions}D`, ...large.cells, milliseconds(large.ms), verdict]);
  }
  const header = ['Walk', 'Poses', 'Loop closures', 'Iterations', 'χ² ÷ expected', 'Time'];
  console.log(markdownTable([...header, `Growth ≤ ${MOST_GROWTH}×`], rows));
}
