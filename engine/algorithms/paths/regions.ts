import { contract } from '@/engine/algorithms/contract';
import { type Grouping, membersOf } from '@/engine/algorithms/groups';
import { weakComponents } from '@/engine/algorithms/structure/components';
import { strongComponents } from '@/engine/algorithms/structure/strong-components';
import type { Csr, EdgeList } from '@/engine/graph/csr';
import type { Team } from '@/engine/parallel/kernel';
import { topologicalPositions } from './topological';

export interface Regions {
  /** Strong components, the largest first. */
  strong: Grouping;
  /** A row per weak component. In it each strong component is a run, after all those that it reaches. */
  members: Csr;
}

export function findRegions(edges: EdgeList, { offsets, targets }: Csr, team: Team): Regions {
  const weak = weakComponents(edges, team);
  if (!edges.directed) return { strong: weak, members: membersOf(weak) };
  const strong = strongComponents({ offsets, targets }, team);
  const { positions } = topologicalPositions(contract({ offsets, targets }, strong), team);
  const fromLast = strong.of.map((component) => strong.count - 1 - positions[component]);
  const sorted = membersOf({ of: fromLast, count: strong.count }).targets;
  const places = membersOf({ of: sorted.map((node) => weak.of[node]), count: weak.count });
  return {
    strong,
    members: { offsets: places.offsets, targets: places.targets.map((place) => sorted[place]) },
  };
}
