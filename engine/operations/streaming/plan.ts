import { edgesInOrder, nodeOfDegreeRank } from '@/engine/algorithms/streaming/arrival';
import type { WalkOptions } from '@/engine/algorithms/streaming/sliding-pagerank';
import { frameBatches, type Schedule, windowStart } from '@/engine/algorithms/streaming/window';
import { InputError } from '@/engine/core/errors';
import { numbersBelow } from '@/engine/core/numbers';
import { countOf, formatNumber } from '@/engine/core/words';
import type { EdgeList } from '@/engine/graph/csr';
import type { StepContext } from '@/engine/operations/context';
import type { Value } from '@/engine/store/database';
import type { StreamParameters } from './parameters';

/** A recorded moment of the stream. Its window is the edges at places start … end − 1 in arrival order. */
export interface Frame {
  batch: number;
  start: number;
  end: number;
  /** The newest edge's value in the time column, or null without either. */
  time: Value;
}

export interface StreamPlan {
  /** The edges in order of arrival. */
  stream: EdgeList;
  /** The graph's number for the edge at each place of the stream. */
  order: Int32Array;
  schedule: Schedule;
  walk: WalkOptions;
  frames: Frame[];
}

/** Rounded down, but 0.29 of 100 is 29 although the product falls just short. */
const shareOf = (share: number, count: number) => Math.floor(share * count * (1 + 4 * Number.EPSILON));

export function scheduleOf(edgeCount: number, parameters: StreamParameters): Schedule {
  const size = shareOf(parameters.window, edgeCount);
  const step = parameters.batch_edges ?? Math.max(1, shareOf(parameters.batch, size));
  const toEnd = Math.ceil((edgeCount - size) / step);
  return { edgeCount, size, step, batches: Math.min(parameters.batches ?? toEnd, toEnd) };
}

async function targetOf(context: StepContext, { target, target_rank: rank }: StreamParameters) {
  if (target !== undefined && rank !== undefined) {
    throw new InputError('Give the target by its id or by its degree rank, not both.');
  }
  if (target !== undefined) return context.node(target);
  const { edges, nodeCount } = context.topology;
  const place = rank ?? 1;
  if (place <= nodeCount) return nodeOfDegreeRank(edges, place);
  throw new InputError(
    `No node has degree rank ${formatNumber(place)}: the graph has ${countOf(nodeCount, 'node')}.`,
  );
}

export async function planStream(context: StepContext, parameters: StreamParameters): Promise<StreamPlan> {
  const { time, damping, epsilon, variant } = parameters;
  const { edges, edgeCount } = context.topology;
  const walk = { target: await targetOf(context, parameters), damping, epsilon, variant };
  const order = time ? await context.edgesInTimeOrder(time) : numbersBelow(edgeCount);
  const schedule = scheduleOf(edgeCount, parameters);
  const windows = frameBatches(schedule.batches, parameters.frames).map((batch) => {
    const start = windowStart(schedule, batch);
    return { batch, start, end: start + schedule.size };
  });
  const newest = windows.map(({ end }) => order[end - 1]);
  const times = time && schedule.size > 0 ? await context.edgeValues(time, newest) : [];
  const frames = windows.map((window, frame) => ({ ...window, time: times[frame] ?? null }));
  return { stream: time ? edgesInOrder(edges, order) : edges, order, schedule, walk, frames };
}
