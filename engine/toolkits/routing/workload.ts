/**
 * Queries that grow along a graph's edges from a random node, as in Narayan et al. (2016). Their frontier
 * lists every neighbour of every node taken. Drawing among the same arcs until one leads somewhere new
 * has the same odds, and never copies a hub's neighbours. Nor is a query ever discarded: starts are
 * drawn only from the components that are large enough.
 */
import { type Grouping, groupSizes } from '@/engine/algorithms/groups';
import { InputError } from '@/engine/core/errors';
import type { Random } from '@/engine/core/random';
import { countOf } from '@/engine/core/words';
import { type Csr, nodeCountOf } from '@/engine/graph/csr';
import type { Team } from '@/engine/parallel/kernel';
import { lastAtMost } from './sorted';

/** A row of distinct nodes for each query. */
export type Queries = Csr;

export const queryCountOf = nodeCountOf;

export const queryAt = ({ offsets, targets }: Queries, query: number): Int32Array =>
  targets.subarray(offsets[query], offsets[query + 1]);

export interface Growth {
  neighbors: Csr;
  components: Grouping;
  count: number;
  shortest: number;
  longest: number;
}

export function growQueries(growth: Growth, random: Random, team: Team): Queries {
  const { neighbors, components, count, shortest, longest } = growth;
  const [componentOf, sizes] = [components.of, groupSizes(components)];
  const starts = componentOf.map((_, node) => node).filter((node) => sizes[componentOf[node]] >= shortest);
  if (starts.length === 0) {
    throw new InputError(
      `There is nothing to route: a query needs ${countOf(shortest, 'connected node')}, and no part of this graph has that many. Lower min_size, or give a file of queries.`,
    );
  }
  const offsets = new Int32Array(count + 1);
  const nodes = new Int32Array(count * longest);
  const lastAskedBy = new Int32Array(componentOf.length).fill(-1);
  const arcsBefore = new Int32Array(longest + 1);
  for (let query = 0; query < count; query++) {
    if (query % 1024 === 0) team.progress(0);
    const first = offsets[query];
    let node = starts[random.below(starts.length)];
    const size = Math.min(shortest + random.below(longest - shortest + 1), sizes[componentOf[node]]);
    for (let taken = 0; taken < size; taken++) {
      while (lastAskedBy[node] === query) {
        const arc = random.below(arcsBefore[taken]);
        const tail = lastAtMost(arcsBefore, arc, 0, taken);
        node = neighbors.targets[neighbors.offsets[nodes[first + tail]] + arc - arcsBefore[tail]];
      }
      lastAskedBy[node] = query;
      nodes[first + taken] = node;
      arcsBefore[taken + 1] = arcsBefore[taken] + neighbors.offsets[node + 1] - neighbors.offsets[node];
    }
    offsets[query + 1] = first + size;
  }
  return { offsets, targets: nodes.slice(0, offsets[count]) };
}
