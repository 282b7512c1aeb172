import type { Chart } from '@/engine/scene/chart';
import { fitsAxis } from '@/engine/store/bins';
import type { Graph } from '@/engine/store/graph';
import { barsOf, binQuantity, numbersIn, remember } from '@/workers/session/bars';
import { selectedMask } from '@/workers/session/selection';

const BINS = { even: 40, log: 24 };
const MOST_STEPS = 400;

export const binDistribution = (graph: Graph, { on, x, logX }: Chart) =>
  binQuantity(graph, on, x, logX ? BINS.log : BINS.even, logX);

export async function histogram(graph: Graph, chart: Chart) {
  const binned = await binDistribution(graph, chart);
  const bars = barsOf(graph, chart.on, binned);
  const leftOut = bars.reduce((left, { count }) => left - count, graph.count(chart.on));
  return { kind: 'histogram' as const, bars, ends: binned.ends, leftOut };
}

export interface TailStep {
  value: number;
  /** How many have this value or more. */
  count: number;
}

/** A step for each different value. Of too many, those are kept that draw the same curve on either scale. */
function tailOf(sorted: Float64Array, isLog: boolean): { steps: TailStep[]; valueCount: number } {
  const starts: number[] = [];
  for (let rank = 0; rank < sorted.length; rank++) {
    if (sorted[rank] !== sorted[rank - 1] && fitsAxis(sorted[rank], isLog)) starts.push(rank);
  }
  const steps: TailStep[] = [];
  for (const [index, rank] of starts.entries()) {
    const count = sorted.length - rank;
    const last = steps.at(-1)?.count ?? Number.POSITIVE_INFINITY;
    const isFarEnough = last - count >= Math.min(sorted.length / MOST_STEPS, count / 20);
    const isKept = starts.length <= MOST_STEPS || isFarEnough || index === starts.length - 1;
    if (isKept) steps.push({ value: sorted[rank], count });
  }
  return { steps, valueCount: starts.length };
}

/** The complementary cumulative distribution, of all the rows and of those selected. */
export async function cumulative(graph: Graph, { on, x, logX }: Chart) {
  const values = await numbersIn(graph, on, x.name);
  const sorted = await remember(graph, ['sorted', on, x.name], async () =>
    values.filter(Number.isFinite).sort(),
  );
  const mask = selectedMask(graph, on);
  const selected = values.filter((value, row) => mask[row] && Number.isFinite(value)).sort();
  const { steps, valueCount } = tailOf(sorted, logX);
  return {
    kind: 'cumulative' as const,
    steps,
    valueCount,
    total: sorted.length,
    selectedSteps: tailOf(selected, logX).steps,
    selectedTotal: selected.length,
    leftOut: values.length - (steps[0]?.count ?? 0),
  };
}
