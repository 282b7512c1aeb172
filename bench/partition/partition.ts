import { Command } from 'commander';
import { unwatched } from '@/engine/core/job';
import { formatNumber } from '@/engine/core/words';
import { loadGraph } from '@/engine/formats/load';
import type { EdgeList } from '@/engine/graph/csr';
import { sharedInt32 } from '@/engine/parallel/memory';
import { type Graph, storeGraph } from '@/engine/store/graph';
import { openLocalFile } from '@/node/local-file';
import { markdownTable, milliseconds } from '../markdown';
import type { Bench } from '../suite';
import { geometricMean, median, type Timed } from '../timing';
import { timeStep } from '../weft';
import { runMetis } from './metis';

const PARTS = [2, 8, 32];
const SEEDS = [1, 2, 3, 4, 5];
const GRIDS = [
  [200, 150],
  [30, 30, 30],
];

function grid(sides: number[]): EdgeList {
  const nodeCount = sides.reduce((product, side) => product * side);
  const edgeCount = sides.reduce((count, side) => count + nodeCount - nodeCount / side, 0);
  const [sources, targets] = [sharedInt32(edgeCount), sharedInt32(edgeCount)];
  let edge = 0;
  let stride = 1;
  for (const side of sides) {
    for (let node = 0; node < nodeCount; node++) {
      if (Math.floor(node / stride) % side === 0) continue;
      sources[edge] = node - stride;
      targets[edge++] = node;
    }
    stride *= side;
  }
  return { nodeCount, directed: false, sources, targets };
}

async function* meshes({ store, args }: Bench): AsyncGenerator<[string, Graph]> {
  const files = new Command('npm run bench -- partition')
    .argument('[file...]', 'graphs to use instead of the generated grids')
    .parse(args, { from: 'user' }).args;
  for (const path of files) {
    const { name, blob } = await openLocalFile(path);
    yield [name, (await loadGraph([{ name, blob, options: {} }], store, unwatched)).graph];
  }
  if (files.length > 0) return;
  for (const sides of GRIDS)
    yield [`${sides.join('×')} grid`, await storeGraph(store, { edges: grid(sides) })];
}

function medians({ sources, targets }: EdgeList, runs: Timed<ArrayLike<number>>[]) {
  const cuts = runs.map(({ answer }) =>
    sources.filter((node, edge) => answer[node] !== answer[targets[edge]]),
  );
  return { cut: median(cuts.map((cut) => cut.length)), ms: median(runs.map((run) => run.ms)) };
}

/** A smaller cut would mean nothing if the parts were less even, so this throws. */
function checkBalance(partOf: Float64Array, parts: number): void {
  const sizes = new Array<number>(parts).fill(0);
  for (const part of partOf) sizes[part]++;
  const largest = Math.max(...sizes);
  if (largest > Math.ceil((1.03 * partOf.length) / parts)) throw new Error(`A part has ${largest} nodes`);
}

/** The multilevel partitioner beside METIS. */
export async function partition(bench: Bench): Promise<void> {
  const rows: string[][] = [];
  const cutRatios: number[] = [];
  const timeRatios: number[] = [];
  for await (const [name, graph] of meshes(bench)) {
    const { edges } = graph.topology;
    for (const parts of PARTS) {
      const step = `partition parts=${parts} compare=none`;
      await timeStep(graph, step, bench.pool);
      const runs = [];
      for (const seed of SEEDS) runs.push(await timeStep(graph, `${step} seed=${seed}`, bench.pool));
      for (const { answer } of runs) checkBalance(answer, parts);
      const ours = medians(edges, runs);
      const theirs = medians(edges, runMetis(edges, parts, SEEDS));
      const [cutRatio, timeRatio] = [ours.cut / theirs.cut, ours.ms / theirs.ms];
      cutRatios.push(cutRatio);
      timeRatios.push(timeRatio);
      const cuts = [formatNumber(ours.cut), formatNumber(theirs.cut), cutRatio.toFixed(3)];
      const times = [milliseconds(ours.ms), milliseconds(theirs.ms), `${timeRatio.toFixed(1)}×`];
      rows.push([name, String(parts), ...cuts, ...times]);
    }
  }
  const [cut, time] = [geometricMean(cutRatios), geometricMean(timeRatios)];
  rows.push(['Geometric mean', '', '', '', cut.toFixed(3), '', '', `${time.toFixed(1)}×`]);
  console.log(`Weft on ${bench.threads} threads, METIS on one; medians of ${SEEDS.length} seeds\n`);
  const header = ['Graph', 'Parts', 'Weft cut', 'METIS cut', 'Ratio', 'Weft time', 'METIS time', 'Ratio'];
  console.log(markdownTable(header, rows));
}
