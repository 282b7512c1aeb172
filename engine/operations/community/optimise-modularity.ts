import type { CommunityInput } from '@/engine/algorithms/community/level';
import { modularity } from '@/engine/algorithms/community/modularity';
import type { Grouping } from '@/engine/algorithms/groups';
import { countOf } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import type { Kernel } from '@/engine/parallel/kernel';

/** Runs a method that raises modularity, and scores what it finds. */
export async function optimiseModularity(
  context: StepContext,
  method: Kernel<CommunityInput, Grouping>,
  { weight, resolution, seed }: { weight?: string; resolution: number; seed: number },
) {
  const weights = await context.amounts('edges', weight);
  const scored = { edges: context.topology.edges, weights, resolution };
  const graph = await context.arcs('both', weights);
  const grouping = await context.compute.solo(method, { ...scored, graph, seed });
  const quality = await context.compute.solo(modularity, { ...scored, grouping });
  return {
    communities: grouping.of,
    summary: { count: grouping.count, modularity: quality },
    finding: `${countOf(grouping.count, 'community', 'communities')}, modularity ${quality.toFixed(3)}`,
  };
}
