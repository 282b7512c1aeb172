import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { KERNELS } from '@/bench/core/kernels';
import { runCommand } from '@/bench/load/command';
import { writeEdgeFile } from '@/bench/load/edge-file';
import { markdownTable, milliseconds } from '@/bench/markdown';
import { edgeCountFrom, someOf } from '@/bench/options';
import type { Bench } from '@/bench/suite';
import { median } from '@/bench/timing';
import { wholeNumber } from '@/cli/whole-number';
import type { Report } from '@/engine/recipe/report';

const MOST_TIME = 15;
const MOST_MEMORY = 11;
/** What so small a file takes is the cost of starting, which is taken off every peak. */
const TINY_EDGES = 1000;

/** The files have no lengths, without which `sssp` is `bfs`. */
const STEPS = KERNELS.filter(({ op, isQuadratic }) => !isQuadratic && op !== 'sssp');

interface Cost {
  ms: number;
  bytes: number;
}

/** The time of the step, or of loading if there is none, and the peak of the whole command. */
function costOf(path: string, step: string | undefined, runs: number): Cost {
  const costs = Array.from({ length: runs }, () => {
    const { output, peakBytes } = runCommand(['run', path, '--json', ...(step ? ['--step', step] : [])]);
    const { load, steps } = JSON.parse(output) as Report;
    return { ms: (steps.at(0) ?? load).ms, bytes: peakBytes };
  });
  return { ms: median(costs.map(({ ms }) => ms)), bytes: median(costs.map(({ bytes }) => bytes)) };
}

const megabytes = (bytes: number) => `${Math.round(bytes / 1e6)} MB`;

function verdict(small: number, large: number, bound: number): string {
  if (small <= 0) return 'too small to judge';
  return `${large / small <= bound ? 'met' : 'missed'}: ${(large / small).toFixed(1)}×`;
}

function rowOf(title: string, [tiny, small, large]: Cost[]): string[] {
  const [less, more] = [small.bytes - tiny.bytes, large.bytes - tiny.bytes];
  return [
    title,
    `${milliseconds(small.ms)} to ${milliseconds(large.ms)}`,
    verdict(small.ms, large.ms, MOST_TIME),
    `${megabytes(less)} to ${megabytes(more)}`,
    verdict(less, more, MOST_MEMORY),
  ];
}

/** How the time and the memory of `weft run` grow with ten times the edges. */
export async function growth({ args }: Bench): Promise<void> {
  const { edges, runs, kernels } = new Command('npm run bench -- growth')
    .option('--edges <n>', 'edges of the larger graph', edgeCountFrom(100_000), 10_000_000)
    .option('--runs <n>', 'runs behind each median', wholeNumber(1, 99), 3)
    .addOption(
      someOf(
        'kernels',
        'kernels',
        STEPS.map(({ op }) => op),
      ),
    )
    .parse(args, { from: 'user' })
    .opts<{ edges: number; runs: number; kernels: string[] }>();
  const folder = await mkdtemp(join(tmpdir(), 'weft-bench-'));
  try {
    const sizes = [TINY_EDGES, Math.round(edges / 10), edges];
    const paths = sizes.map((size) => join(folder, `${size}.csv`));
    for (const [index, size] of sizes.entries()) await writeEdgeFile(paths[index], size);
    const measure = (title: string, step?: string) =>
      rowOf(
        title,
        paths.map((path) => costOf(path, step, runs)),
      );
    const steps = STEPS.filter(({ op }) => kernels.includes(op));
    // Node 0 is R-MAT's hub.
    const rows = [
      measure('load'),
      ...steps.map(({ op, params }) => measure(op, params ? `${op} source=0` : op)),
    ];
    console.log(markdownTable(['Case', 'Time', `≤ ${MOST_TIME}×`, 'Peak memory', `≤ ${MOST_MEMORY}×`], rows));
  } finally {
    await rm(folder, { recursive: true });
  }
}
