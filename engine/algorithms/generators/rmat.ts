/**
 * A skewed random graph (Chakrabarti, Zhan and Faloutsos, 2004), with Graph500's odds. Each edge picks
 * a quarter of the adjacency matrix, then a quarter of that, down to one cell. Loops and repeats are dropped.
 */
import { PairSet } from '@/engine/algorithms/pair-set';
import { Random } from '@/engine/core/random';
import type { EdgeList } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedInt32 } from '@/engine/parallel/memory';

interface RmatInput {
  /** There are 2^scale nodes. */
  scale: number;
  /** Edges drawn per node. */
  edgeFactor: number;
  directed: boolean;
  seed: number;
}

// Running totals of the odds 0.57, 0.19, 0.19 and 0.05.
const TOP_LEFT = 0.57;
const TOP_RIGHT = 0.76;
const BOTTOM_LEFT = 0.95;

const DRAWS_PER_REPORT = 65_536;

export const rmat = defineKernel(
  'rmat',
  ({ scale, edgeFactor, directed, seed }: RmatInput, team): EdgeList => {
    const nodeCount = 2 ** scale;
    const draws = Math.round(nodeCount * edgeFactor);
    const random = new Random(seed);
    const seen = new PairSet(draws);
    const sources = sharedInt32(draws);
    const targets = sharedInt32(draws);
    let count = 0;
    for (let draw = 0; draw < draws; draw++) {
      if (draw % DRAWS_PER_REPORT === 0) team.progress(draw / draws);
      let source = 0;
      let target = 0;
      for (let level = 0; level < scale; level++) {
        const pick = random.fraction();
        const quarter = Number(pick >= TOP_LEFT) + Number(pick >= TOP_RIGHT) + Number(pick >= BOTTOM_LEFT);
        source = 2 * source + (quarter >> 1);
        target = 2 * target + (quarter & 1);
      }
      if (source === target || !(directed ? seen.add(source, target) : seen.addUnordered(source, target)))
        continue;
      sources[count] = source;
      targets[count++] = target;
    }
    return { nodeCount, directed, sources: sources.subarray(0, count), targets: targets.subarray(0, count) };
  },
);
