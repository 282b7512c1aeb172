/**
 * Edges into rows by a counting sort, alone or across the team. The edges are cut into runs that are
 * counted apart, so each run has its own stretch of every row, and the arcs come out in the same order
 * however many runs there are.
 */
import { alone, defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64, sharedInt32 } from '@/engine/parallel/memory';
import type { Csr, Direction, EdgeList, WeightedCsr } from './csr';

/** Each run costs a number per node, and more threads than this only wait for memory. */
const MOST_RUNS = 4;

interface Run {
  tails: Int32Array;
  heads: Int32Array;
  values?: Float64Array;
  /** By node: first how many of its arcs this run has, and then where the next of them goes. */
  next: Int32Array;
}

function countTails({ tails, next }: Run): void {
  for (let edge = 0; edge < tails.length; edge++) next[tails[edge]]++;
}

function allotRows(counts: Int32Array[], offsets: Int32Array): void {
  let total = 0;
  for (let node = 0; node < offsets.length - 1; node++) {
    for (let run = 0; run < counts.length; run++) {
      const count = counts[run][node];
      counts[run][node] = total;
      total += count;
    }
    offsets[node + 1] = total;
  }
}

function scatter(ends: Int32Array, values: Int32Array, next: Int32Array, into: Int32Array): void {
  for (let edge = 0; edge < ends.length; edge++) into[next[ends[edge]]++] = values[edge];
}

function placeWeighted(run: Run, values: Float64Array, targets: Int32Array, weights: Float64Array): void {
  const { tails, heads, next } = run;
  for (let edge = 0; edge < tails.length; edge++) {
    const arc = next[tails[edge]]++;
    targets[arc] = heads[edge];
    weights[arc] = values[edge];
  }
}

export const sortRuns = defineKernel('arcs', ({ runs, arcs }: { runs: Run[]; arcs: WeightedCsr }, team) => {
  const counts = runs.map((run) => run.next);
  team.share(runs.length, (index) => countTails(runs[index]));
  team.share(1, () => allotRows(counts, arcs.offsets));
  team.share(runs.length, (index) => {
    const run = runs[index];
    if (run.values && arcs.weights) placeWeighted(run, run.values, arcs.targets, arcs.weights);
    else scatter(run.tails, run.heads, run.next, arcs.targets);
  });
});

/** The input of `sortRuns`, which fills `arcs`. They get weights when `values` has one per edge. */
export function planRuns(
  { nodeCount, sources, targets }: EdgeList,
  direction: Direction,
  threads: number,
  values?: Float64Array,
) {
  const sides: [Int32Array, Int32Array][] = [];
  if (direction !== 'in') sides.push([sources, targets]);
  if (direction !== 'out') sides.push([targets, sources]);
  const parts = Math.ceil(Math.min(threads, MOST_RUNS) / sides.length);
  const cut = (part: number) => Math.floor((part * sources.length) / parts);
  const runs = sides.flatMap(([tails, heads]) =>
    Array.from({ length: parts }, (_, part) => ({
      tails: tails.subarray(cut(part), cut(part + 1)),
      heads: heads.subarray(cut(part), cut(part + 1)),
      values: values?.subarray(cut(part), cut(part + 1)),
      next: sharedInt32(nodeCount),
    })),
  );
  const arcCount = sides.length * sources.length;
  const arcs: WeightedCsr = { offsets: sharedInt32(nodeCount + 1), targets: sharedInt32(arcCount) };
  if (values) arcs.weights = sharedFloat64(arcCount);
  return { runs, arcs };
}

/** Every edge as an arc, loops and parallel edges included. Edge order is kept. */
export function buildArcs(edges: EdgeList, direction: Direction): Csr {
  const plan = planRuns(edges, direction, 1);
  sortRuns(plan, alone());
  return plan.arcs;
}
