import { topRows } from '@/engine/algorithms/top';
import type { EdgeList } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64 } from '@/engine/parallel/memory';
import { SlidingPagerank, type WalkOptions } from './sliding-pagerank';
import { type Schedule, windowStart } from './window';

/** A node leads in a frame when it is among this many with the highest estimates, the target aside. */
const LEADING_PLACES = 5;
/** Estimates kept until the leaders are known, which take 128 MB. Past that, the stream is run twice. */
export const MOST_KEPT = 2 ** 24;

export interface HistoryInput {
  /** In order of arrival. */
  stream: EdgeList;
  schedule: Schedule;
  walk: WalkOptions;
  /** The batches to record, in increasing order and ending with the last. */
  frames: number[];
  mostLeaders: number;
  mostKept?: number;
}

export interface History {
  /** Every node's estimate after the last batch. */
  estimates: Float64Array;
  /** The target, and then the nodes that lead in the most frames. */
  followed: number[];
  /** For each frame, the pushes made since the one before and the estimates of the followed nodes. */
  frames: { pushes: number; estimates: number[] }[];
}

function asChances(estimates: Float64Array): Float64Array {
  const chances = sharedFloat64(estimates.length);
  for (let node = 0; node < chances.length; node++) chances[node] = Math.max(0, Math.min(1, estimates[node]));
  return chances;
}

function play(
  { stream, schedule, walk, frames }: HistoryInput,
  progress: (fraction: number) => void,
  onFrame: (ranks: SlidingPagerank) => void,
): SlidingPagerank {
  let batch = 0;
  const report = () => progress(batch / (schedule.batches + 1));
  const ranks = new SlidingPagerank(stream, schedule.size, walk, report);
  for (const frame of frames) {
    while (batch < frame) {
      ranks.slideTo(windowStart(schedule, ++batch));
      report();
    }
    onFrame(ranks);
  }
  return ranks;
}

/** An estimate of ε or less may be all that is left of a path that has gone. */
export function leadersOf(estimates: Float64Array, { target, epsilon }: WalkOptions): number[] {
  return topRows(estimates, LEADING_PLACES + 1)
    .filter((node) => node !== target && estimates[node] > epsilon)
    .slice(0, LEADING_PLACES);
}

export const streamHistory = defineKernel('stream history', (input: HistoryInput, team): History => {
  const { stream, walk, mostLeaders, mostKept = MOST_KEPT } = input;
  const passes = input.frames.length * stream.nodeCount <= mostKept ? 1 : 2;
  const progressOf = (pass: number) => (fraction: number) => team.progress((pass + fraction) / passes);

  const framesLed = new Map<number, number>();
  const pushesSoFar: number[] = [];
  const kept: Float64Array[] = [];
  const last = play(input, progressOf(0), ({ estimates, pushes }) => {
    for (const node of leadersOf(estimates, walk)) framesLed.set(node, (framesLed.get(node) ?? 0) + 1);
    pushesSoFar.push(pushes);
    if (passes === 1) kept.push(estimates.slice());
  });

  const leaders = [...framesLed].sort(([, one], [, other]) => other - one).slice(0, mostLeaders);
  const followed = [walk.target, ...leaders.map(([node]) => node)];
  const pick = (estimates: Float64Array) => [
    ...asChances(Float64Array.from(followed, (node) => estimates[node])),
  ];
  const picked = kept.map(pick);
  if (passes === 2) play(input, progressOf(1), ({ estimates }) => picked.push(pick(estimates)));
  const final = last.withoutTraces();
  picked[picked.length - 1] = pick(final);

  const frames = picked.map((estimates, frame) => ({
    pushes: pushesSoFar[frame] - (pushesSoFar[frame - 1] ?? 0),
    estimates,
  }));
  return { estimates: asChances(final), followed, frames };
});

/** Every node's estimate in a graph that is one window. */
export const solveWindow = defineKernel(
  'stream window',
  ({ edges, walk }: { edges: EdgeList; walk: WalkOptions }, team) =>
    asChances(new SlidingPagerank(edges, edges.sources.length, walk, () => team.progress(0)).estimates),
);
