/** When two answers count as the same. A ratio between answers that differ would mean nothing. */
import { modularity } from '@/engine/algorithms/community/modularity';
import { compact } from '@/engine/algorithms/groups';
import { sum } from '@/engine/algorithms/sums';
import type { EdgeList } from '@/engine/graph/csr';
import { alone } from '@/engine/parallel/kernel';

/** Says how Weft's answer falls short of the other, if it does. Each has a number per node, NaN for none. */
export type Agreement = (ours: Float64Array, theirs: Float64Array, edges: EdgeList) => string | undefined;

export const withinTotal =
  (tolerance: number): Agreement =>
  (ours, theirs) => {
    const total = sum(ours.map((value, node) => Math.abs(value - theirs[node])));
    return total <= tolerance ? undefined : `they differ by ${total} in total`;
  };

/** The tolerance is relative. */
export const eachWithin =
  (tolerance: number): Agreement =>
  (ours, theirs) => {
    const isClose = (one: number, other: number) =>
      Object.is(one, other) || Math.abs(one - other) <= tolerance * Math.abs(one);
    const node = ours.findIndex((value, index) => !isClose(value, theirs[index]));
    return node < 0 ? undefined : `node ${node + 1} has ${ours[node]} against ${theirs[node]}`;
  };

/** Numbers the groups by first appearance, so that their names do not matter. */
function renumbered(groups: Float64Array): Float64Array {
  const numbers = new Map<number, number>();
  return groups.map((group) => {
    if (!numbers.has(group)) numbers.set(group, numbers.size);
    return numbers.get(group) as number;
  });
}

export const sameGroups: Agreement = (ours, theirs, edges) =>
  eachWithin(0)(renumbered(ours), renumbered(theirs), edges);

export function modularityOf(groups: Float64Array, edges: EdgeList): number {
  const grouping = compact(new Int32Array(renumbered(groups)));
  return modularity({ edges, grouping, resolution: 1 }, alone());
}

/** Heuristics find different groups, so Weft's need only be as good. */
export const modularityWithin =
  (tolerance: number): Agreement =>
  (ours, theirs, edges) => {
    const [own, other] = [modularityOf(ours, edges), modularityOf(theirs, edges)];
    return own >= other - tolerance ? undefined : `modularity ${own.toFixed(4)} against ${other.toFixed(4)}`;
  };

export function disagreement(rule: Agreement, ours: Float64Array, theirs: Float64Array, edges: EdgeList) {
  const short = [ours, theirs].find((answer) => answer.length !== edges.nodeCount);
  return short ? `${short.length} values for ${edges.nodeCount} nodes` : rule(ours, theirs, edges);
}
