import { type History, leadersOf, MOST_KEPT, streamHistory } from '@/engine/algorithms/streaming/history';
import { sum } from '@/engine/algorithms/sums';
import { countOf } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { defineOperation, type Effort } from '@/engine/operations/operation';
import type { Value } from '@/engine/store/database';
import type { GraphFacts } from '@/engine/store/graph';
import { type StreamParameters, streamParameters } from './parameters';
import { planStream, type StreamPlan, scheduleOf } from './plan';

/** A row of the step's table: one followed node in one frame. Each frame's first row is the target's. */
export type HistoryRow = {
  batch: number;
  /** The window's oldest and newest edge, counted from 1 in order of arrival. */
  first_edge: number;
  last_edge: number;
  /** Only with a time column: its value on the newest edge. */
  time?: Value;
  /** Since the frame before. */
  pushes: number;
  node: string;
  estimate: number;
};

async function historyRows(context: StepContext, plan: StreamPlan, history: History): Promise<HistoryRow[]> {
  const ids = await context.ids(history.followed);
  return plan.frames.flatMap(({ batch, start, end, time }, frame) => {
    const { pushes, estimates } = history.frames[frame];
    const moment = { batch, first_edge: start + 1, last_edge: end, ...(time !== null && { time }), pushes };
    return ids.map((node, place) => ({ ...moment, node, estimate: estimates[place] }));
  });
}

async function findingOf(context: StepContext, { walk, schedule }: StreamPlan, { estimates }: History) {
  const [target, ...leaders] = await context.labels([walk.target, ...leadersOf(estimates, walk).slice(0, 3)]);
  const when =
    schedule.batches === 0 ? 'In the first window' : `After ${countOf(schedule.batches, 'batch', 'batches')}`;
  if (leaders.length === 0) return `${when}, no other node leads to ${target}`;
  return `${when}, closest to ${target}: ${leaders.join(', ')}`;
}

const ARCS_A_SECOND = 4e7;
const ROUGHLY = { offer: 'Estimate to within 0.00001', op: 'stream_pagerank', params: { epsilon: 1e-5 } };

function effort(graph: GraphFacts, parameters: StreamParameters): Effort {
  const { size, step, batches } = scheduleOf(graph.edgeCount, parameters);
  const arcs = (graph.directed ? 1 : 2) * size;
  // Residuals shrink by about the square of the damping in each sweep of the window.
  const sweepsFrom = (residual: number) =>
    Math.log1p(residual / parameters.epsilon) / (1 - parameters.damping ** 2);
  const sweepsInBatch = 2 * sweepsFrom(Math.min(1, step / (size || 1)) / (arcs || 1));
  const passes = parameters.frames * graph.nodeCount > MOST_KEPT ? 2 : 1;
  return {
    seconds: (passes * arcs * (sweepsFrom(1) + batches * sweepsInBatch)) / ARCS_A_SECOND,
    estimate: parameters.epsilon < ROUGHLY.params.epsilon ? ROUGHLY : undefined,
  };
}

export const streamPagerank = defineOperation({
  id: 'stream_pagerank',
  title: 'Streaming PageRank',
  sentence: 'Who is closest to one node, and how that changes as edges come and go.',
  category: 'centrality',
  keywords: [
    'over time',
    'dynamic',
    'temporal',
    'sliding window',
    'personalised',
    'personalized',
    'reverse push',
  ],
  parameters: streamParameters,
  outputs: { stream_pagerank: { title: 'Streaming PageRank', show: 'size' } },
  table: 'stream',
  chart: {
    kind: 'lines',
    x: { column: 'batch', title: 'Batch' },
    y: { column: 'estimate', title: 'Estimate' },
    series: { column: 'node', title: 'Leading nodes', isNode: true, firstIs: 'target' },
  },
  reference: {
    formula:
      'p(u) = (1 − d)·[u is the target] + d·Σ p(x) ÷ out(u) over the edges u→x in the window, to within `epsilon`: the chance that a walk from u stops at the target. A walk that must leave a node with no way out is lost, and the values do not sum to 1. The window holds ⌊`window`·m⌋ edges and moves by max(1, ⌊`batch`·size⌋), or by `batch_edges`. The column is the estimate after the last batch, and the table follows the target and the leading nodes.',
    cost: 'Reverse push on one thread. A batch repairs one residual for each arc that comes or goes, then pushes only where a residual is beyond `epsilon`. At worst that is O(size·log(1 ÷ ε) ÷ (1 − d)) a batch.',
    paper: 'Guo, Li, Sha and Tan (2017). Parallel personalized PageRank on dynamic graphs. PVLDB 11.',
  },
  effort,
  async run(context, parameters) {
    if (context.topology.nodeCount === 0 && parameters.target === undefined) {
      return { columns: { stream_pagerank: new Float64Array(0) }, finding: 'No nodes to score' };
    }
    const plan = await planStream(context, parameters);
    const { stream, schedule, walk } = plan;
    if (schedule.size === 0 && schedule.edgeCount > 0) {
      context.warn(
        `The window is too small to hold any of the ${countOf(schedule.edgeCount, 'edge')}. Widen it.`,
      );
    }
    if ((parameters.batches ?? 0) > schedule.batches) {
      context.warn(`The stream ends after ${countOf(schedule.batches, 'batch', 'batches')}.`);
    }
    const frames = plan.frames.map(({ batch }) => batch);
    const input = { stream, schedule, walk, frames, mostLeaders: parameters.leaders };
    const history = await context.compute.solo(streamHistory, input);
    const table = await historyRows(context, plan, history);
    return {
      columns: { stream_pagerank: history.estimates },
      summary: {
        target: table[0].node,
        window_edges: schedule.size,
        batch_edges: schedule.step,
        batches: schedule.batches,
        pushes: sum(history.frames.map(({ pushes }) => pushes)),
      },
      table,
      finding: await findingOf(context, plan, history),
    };
  },
});
