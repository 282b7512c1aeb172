import type { WeightedCsr } from '@/engine/graph/csr';
import { type Grouping, membersOf } from './groups';
import { Tally } from './tally';

/** The graph of the groups: arcs between two groups merge and add up, and arcs inside one are dropped. */
export function contract(graph: WeightedCsr, grouping: Grouping): Required<WeightedCsr> {
  const members = membersOf(grouping);
  const most = Math.min(graph.targets.length, grouping.count * grouping.count);
  const offsets = new Int32Array(grouping.count + 1);
  const targets = new Int32Array(most);
  const weights = new Float64Array(most);
  const tally = new Tally(grouping.count);
  let arcs = 0;
  for (let group = 0; group < grouping.count; group++) {
    for (let i = members.offsets[group]; i < members.offsets[group + 1]; i++) {
      tally.addArcs(graph, members.targets[i], grouping.of);
    }
    for (let i = 0; i < tally.size; i++) {
      const other = tally.touched[i];
      if (other === group) continue;
      targets[arcs] = other;
      weights[arcs++] = tally.totals[other];
    }
    tally.clear();
    offsets[group + 1] = arcs;
  }
  return { offsets, targets: targets.slice(0, arcs), weights: weights.slice(0, arcs) };
}
