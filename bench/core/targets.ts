import { geometricMean } from '../timing';
import type { Figure, Phase } from './figures';
import { SERIES } from './graphs';
import { KERNELS, type Peer } from './kernels';

type Measure = (figure: Figure, phase: Phase, all: Figure[]) => number | undefined;

export interface Target {
  title: string;
  /** Nothing, where the target does not apply or a time is missing. */
  measure: Measure;
  /** Whether the geometric mean is judged, or the worst case. */
  over: 'mean' | 'worst';
  must: 'reach' | 'stay within';
  bound: number;
  unit?: string;
  /** It is measured on warm steps alone. */
  isWarmOnly?: boolean;
}

export interface Verdict {
  value: number;
  isMet: boolean;
  count: number;
  /** The figure behind a worst case. */
  worst?: Figure;
}

/** On a smaller graph, a step's fixed costs would be scaled up as if they grew with the nodes. */
const FEWEST_NODES_FOR_OVERHEAD = 50_000;

const ratio = (above?: number, below?: number) => (above && below ? above / below : undefined);
const against =
  (peer: Peer): Measure =>
  ({ peers, weft }, phase) =>
    ratio(peers[peer], weft.node?.[phase]);

const growth: Measure = ({ graph, kernel, weft }, phase, all) => {
  const smaller = SERIES[SERIES.indexOf(graph) - 1];
  const before = all.find((other) => other.graph === smaller && other.kernel === kernel);
  return ratio(weft.node?.[phase], before?.weft.node?.[phase]);
};

const threadTarget = (op: string): Target => ({
  title: `Threads against one, ${op}`,
  measure: ({ kernel, weft }, phase) =>
    kernel === op ? ratio(weft.single?.[phase], weft.node?.[phase]) : undefined,
  over: 'mean',
  must: 'reach',
  bound: 1.7,
});

const overheadTarget = (host: 'node' | 'chromium', name: string): Target => ({
  title: `Step overhead per 100,000 nodes in ${name}, worst`,
  measure: ({ nodes, weft }) =>
    nodes < FEWEST_NODES_FOR_OVERHEAD ? undefined : ratio(weft[host]?.overhead, nodes / 100_000),
  over: 'worst',
  must: 'stay within',
  bound: 50,
  unit: ' ms',
  isWarmOnly: true,
});

export const TARGETS: Target[] = [
  { title: 'Against igraph', measure: against('igraph'), over: 'mean', must: 'reach', bound: 3 },
  { title: 'Against igraph, worst', measure: against('igraph'), over: 'worst', must: 'reach', bound: 1 },
  { title: 'Against graphology', measure: against('graphology'), over: 'mean', must: 'reach', bound: 20 },
  { title: 'Against NetworKit', measure: against('NetworKit'), over: 'mean', must: 'reach', bound: 1 },
  ...KERNELS.filter((kernel) => kernel.shouldScale).map(({ op }) => threadTarget(op)),
  {
    title: "Chromium's time over Node's",
    measure: ({ weft }, phase) => ratio(weft.chromium?.[phase], weft.node?.[phase]),
    over: 'mean',
    must: 'stay within',
    bound: 1.3,
  },
  {
    title: 'Time for ten times the edges, worst',
    measure: growth,
    over: 'worst',
    must: 'stay within',
    bound: 15,
  },
  overheadTarget('node', 'Node'),
  overheadTarget('chromium', 'Chromium'),
];

/** Nothing, if these figures cannot judge the target. */
export function judge(target: Target, figures: Figure[], phase: Phase): Verdict | undefined {
  const cases = figures.flatMap((figure) => {
    const value = target.measure(figure, phase, figures);
    return value === undefined ? [] : { figure, value };
  });
  if (cases.length === 0 || (target.isWarmOnly && phase !== 'warm')) return undefined;
  const better = target.must === 'reach' ? 1 : -1;
  cases.sort((one, other) => better * (one.value - other.value));
  const worst = target.over === 'worst' ? cases[0] : undefined;
  const value = worst?.value ?? geometricMean(cases.map((each) => each.value));
  return { value, isMet: better * (value - target.bound) >= 0, count: cases.length, worst: worst?.figure };
}
