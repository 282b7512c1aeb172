import type { CommunityInput } from '@/engine/algorithms/community/level';
import { modularity } from '@/engine/algorithms/community/modularity';
import type { Grouping } from '@/engine/algorithms/groups';
import { countOf } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import type { Compute } from '@/engine/parallel/pool';

const MOST_TRIES = 10;
/** On a small graph one early move can decide the outcome, and trying again costs next to nothing. */
const WORK_FOR_TRIES = 40_000;

/** Runs a method that raises modularity, and keeps the best that it finds. */
export async function optimiseModularity(
  context: StepContext,
  method: (compute: Compute, input: CommunityInput) => Promise<Grouping>,
  { weight, resolution, seed }: { weight?: string; resolution: number; seed: number },
) {
  const weights = await context.amounts('edges', weight);
  const scored = { edges: context.topology.edges, weights, resolution };
  const graph = await context.arcs('both', weights);
  const attempt = async (index: number) => {
    const grouping = await method(context.compute, { ...scored, graph, seed: seed + index * 2 ** 32 });
    return { grouping, quality: await context.compute.solo(modularity, { ...scored, grouping }) };
  };
  const { nodeCount, edgeCount } = context.topology;
  const tries = Math.min(MOST_TRIES, Math.floor(WORK_FOR_TRIES / (nodeCount + edgeCount + 1)));
  let best = await attempt(0);
  for (let index = 1; index < tries; index++) {
    const next = await attempt(index);
    if (next.quality > best.quality) best = next;
  }
  const { grouping, quality } = best;
  // At another resolution the figure cannot be compared with the usual modularity.
  const scale = resolution === 1 ? '' : ` at resolution ${resolution}`;
  return {
    communities: grouping.of,
    summary: { count: grouping.count, modularity: quality },
    finding: `${countOf(grouping.count, 'community', 'communities')}, modularity ${quality.toFixed(3)}${scale}`,
  };
}
