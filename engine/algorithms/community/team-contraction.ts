/**
 * What `contract` does, across the team. Each piece of the groups writes its rows where there is sure to
 * be room, and then they are closed up. Every level reuses one workspace, since shared memory is freed
 * only when each thread has collected its garbage.
 */
import { type Grouping, membersOf } from '@/engine/algorithms/groups';
import { Tally } from '@/engine/algorithms/tally';
import { accumulate, type Csr, nodeCountOf, type WeightedCsr } from '@/engine/graph/csr';
import { splitByArcs } from '@/engine/graph/pieces';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64, sharedInt32 } from '@/engine/parallel/memory';

interface Arcs {
  targets: Int32Array;
  weights: Float64Array;
}

export interface Workspace {
  spaced: Arcs;
  /** The result's arcs. They may overwrite those of the graph that is contracted. */
  closed: Arcs;
}

export function newWorkspace({ targets: { length } }: Csr): Workspace {
  const arcs = () => ({ targets: sharedInt32(length), weights: sharedFloat64(length) });
  return { spaced: arcs(), closed: arcs() };
}

export function planContraction(graph: Csr, grouping: Grouping) {
  const groupOf = grouping.of;
  const room = sharedInt32(grouping.count + 1);
  for (let node = 0; node < groupOf.length; node++) {
    room[groupOf[node] + 1] += graph.offsets[node + 1] - graph.offsets[node];
  }
  accumulate(room);
  const bounds = splitByArcs({ offsets: room, targets: graph.targets });
  return { groupOf, members: membersOf(grouping), room, bounds, offsets: sharedInt32(room.length) };
}

type Contraction = ReturnType<typeof planContraction> & Workspace & { graph: WeightedCsr };

function writeRows(contraction: Contraction, tally: Tally, piece: number): void {
  const { graph, groupOf, members, room, bounds, offsets } = contraction;
  const { targets, weights } = contraction.spaced;
  const { totals, touched } = tally;
  let arc = room[bounds[piece]];
  for (let group = bounds[piece]; group < bounds[piece + 1]; group++) {
    const start = arc;
    for (let i = members.offsets[group]; i < members.offsets[group + 1]; i++) {
      tally.addArcs(graph, members.targets[i], groupOf);
    }
    for (let i = 0; i < tally.size; i++) {
      const other = touched[i];
      if (other === group) continue;
      targets[arc] = other;
      weights[arc++] = totals[other];
    }
    tally.clear();
    offsets[group + 1] = arc - start;
  }
}

function closeUp({ room, bounds, offsets, spaced, closed }: Contraction, piece: number): void {
  let from = room[bounds[piece]];
  for (let arc = offsets[bounds[piece]], end = offsets[bounds[piece + 1]]; arc < end; arc++) {
    closed.targets[arc] = spaced.targets[from];
    closed.weights[arc] = spaced.weights[from++];
  }
}

export const contractTogether = defineKernel('contract', (contraction: Contraction, team): WeightedCsr => {
  const { members, bounds, offsets, closed } = contraction;
  const tally = new Tally(nodeCountOf(members));
  team.share(bounds.length - 1, (piece) => writeRows(contraction, tally, piece));
  team.share(1, () => accumulate(offsets));
  team.share(bounds.length - 1, (piece) => closeUp(contraction, piece));
  const count = offsets[offsets.length - 1];
  return { offsets, targets: closed.targets.subarray(0, count), weights: closed.weights.subarray(0, count) };
});
