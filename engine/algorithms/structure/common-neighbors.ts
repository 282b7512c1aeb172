/**
 * The neighbours that the two ends of each edge share. An edge belongs to its end with more neighbours,
 * which marks them once for all its edges, and only the shorter list is read. So a hub is never read
 * per edge, and the whole takes O(m√m) (Chiba and Nishizeki, 1985).
 */
import { membersOf } from '@/engine/algorithms/groups';
import { type Csr, type EdgeList, nodeCountOf } from '@/engine/graph/csr';
import { splitByArcs } from '@/engine/graph/pieces';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64 } from '@/engine/parallel/memory';
import type { Compute } from '@/engine/parallel/pool';

interface Question {
  /** Any pairs of nodes will do. */
  edges: Pick<EdgeList, 'sources' | 'targets'>;
  neighbors: Csr;
  /** What each node adds as a common neighbour. 1 unless given. */
  worth?: Float64Array;
}

interface Work extends Question {
  /** A row per node that lists the edges that belong to it. */
  owned: Csr;
  totals: Float64Array;
}

const assignEdges = defineKernel('edges by busier end', ({ edges, neighbors }: Question): Csr => {
  const { sources, targets } = edges;
  const { offsets } = neighbors;
  const owners = new Int32Array(sources.length);
  for (let edge = 0; edge < owners.length; edge++) {
    const source = sources[edge];
    const target = targets[edge];
    const lead = offsets[source + 1] - offsets[source] - (offsets[target + 1] - offsets[target]);
    owners[edge] = (lead || source - target) > 0 ? source : target;
  }
  return membersOf({ of: owners, count: nodeCountOf(neighbors) });
});

function sumMarks({ offsets, targets }: Csr, node: number, marks: Float64Array): number {
  let total = 0;
  for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) total += marks[targets[arc]];
  return total;
}

/** `lastEdgeTo` spares parallel and reciprocal edges a second count. */
function countAround(work: Work, owner: number, marks: Float64Array, lastEdgeTo: Int32Array): void {
  const { edges, neighbors, worth, owned, totals } = work;
  const { offsets, targets } = neighbors;
  const first = owned.offsets[owner];
  const end = owned.offsets[owner + 1];
  if (first === end) return;
  for (let arc = offsets[owner]; arc < offsets[owner + 1]; arc++) {
    marks[targets[arc]] = worth ? worth[targets[arc]] : 1;
  }
  for (let place = first; place < end; place++) {
    const edge = owned.targets[place];
    const other = edges.sources[edge] ^ edges.targets[edge] ^ owner;
    const earlier = lastEdgeTo[other];
    const isRepeat = earlier >= first && earlier < place;
    totals[edge] = isRepeat ? totals[owned.targets[earlier]] : sumMarks(neighbors, other, marks);
    lastEdgeTo[other] = place;
  }
  for (let arc = offsets[owner]; arc < offsets[owner + 1]; arc++) marks[targets[arc]] = 0;
}

const EDGES_PER_PIECE = 2048;

const countCommon = defineKernel('common neighbors', (work: Work, team) => {
  const bounds = splitByArcs(work.owned, EDGES_PER_PIECE);
  const marks = new Float64Array(nodeCountOf(work.neighbors));
  const lastEdgeTo = new Int32Array(marks.length).fill(-1);
  team.share(bounds.length - 1, (piece) => {
    for (let node = bounds[piece]; node < bounds[piece + 1]; node++)
      countAround(work, node, marks, lastEdgeTo);
    team.progress(piece / bounds.length);
  });
});

/** Per edge u–v: |N(u) ∩ N(v)|, or the total `worth` of those nodes. A loop shares all of N(v). */
export async function commonNeighbors(compute: Compute, question: Question): Promise<Float64Array> {
  const owned = await compute.solo(assignEdges, question);
  const totals = sharedFloat64(question.edges.sources.length);
  await compute.team(countCommon, { ...question, owned, totals });
  return totals;
}
