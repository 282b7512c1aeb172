/**
 * Communities by the Leiden method (Traag, Waltman and van Eck, 2019): move nodes, refine each community
 * into connected parts, contract the parts, and go on from the same communities. So a part can still
 * leave its community later. A community ends as one node of the last level, and is thus connected.
 * One thread moves the nodes, and the team refines and contracts.
 */
import { compact, type Grouping, numberBySize } from '@/engine/algorithms/groups';
import { unwatched } from '@/engine/core/job';
import { numbersBelow } from '@/engine/core/numbers';
import { Random } from '@/engine/core/random';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedInt32 } from '@/engine/parallel/memory';
import type { Compute } from '@/engine/parallel/pool';
import { inlinePool } from '@/engine/parallel/pool';
import {
  type CommunityInput,
  firstLevel,
  isLarge,
  type Level,
  type Rules,
  strengthsByGroup,
  visitingOrder,
} from './level';
import { moveNodes } from './local-moves';
import { modularity } from './modularity';
import { planRefinement, refine } from './refinement';
import { contractTogether, newWorkspace, planContraction, type Workspace } from './team-contraction';

/** A pass that raises modularity by less than this is the last. */
const LEAST_GAIN = { small: 1e-3, large: 1e-2 };

/** A level with fewer nodes and arcs than this is done sooner than it is sent to the pool. */
const LEAST_FOR_POOL = 10_000;
const here = inlinePool.compute(unwatched);

interface Stage {
  level: Level;
  communityOf: Int32Array;
}

const begin = defineKernel('leiden start', firstLevel);

const move = defineKernel(
  'leiden moves',
  (input: Stage & { rules: Rules; order: Int32Array; progress: number }, team) => {
    const { level, communityOf, rules, order } = input;
    moveNodes(level, communityOf, rules, order.slice(), () => team.progress(input.progress));
    return planRefinement(communityOf, order);
  },
);

/** What the next level needs. Its communities are renumbered to stay below the number of parts. */
const gatherParts = defineKernel('leiden parts', (input: Stage & { partOf: Int32Array }) => {
  const { level, communityOf } = input;
  const parts = compact(input.partOf);
  const inherited = new Int32Array(parts.count);
  for (let node = 0; node < communityOf.length; node++) inherited[parts.of[node]] = communityOf[node];
  return {
    plan: planContraction(level.graph, parts),
    strengths: strengthsByGroup(parts, level),
    communityOf: compact(inherited, communityOf.length).of,
  };
});

interface Search {
  compute: Compute;
  rules: Rules;
  random: Random;
  workspace: Workspace;
}

async function improve({ compute, rules, random, workspace }: Search, start: Stage, progress: number) {
  const partsByLevel: Int32Array[] = [];
  let stage = start;
  for (;;) {
    const { level, communityOf } = stage;
    const { graph } = level;
    const pool = communityOf.length + graph.targets.length < LEAST_FOR_POOL ? here : compute;
    const order = visitingOrder(level, random);
    const refinement = await pool.solo(move, { ...stage, rules, order, progress });
    await pool.team(refine, { ...refinement, level, penalty: rules.penalty });
    const next = await pool.solo(gatherParts, { ...stage, partOf: refinement.partOf });
    if (next.communityOf.length === communityOf.length) break;
    partsByLevel.push(next.plan.groupOf);
    const coarse = await pool.team(contractTogether, { ...next.plan, ...workspace, graph });
    stage = { level: { graph: coarse, ...next.strengths }, communityOf: next.communityOf };
  }
  const count = stage.communityOf.length;
  let coarse = numbersBelow(count);
  for (const parts of partsByLevel.reverse()) {
    for (let node = 0; node < parts.length; node++) parts[node] = coarse[parts[node]];
    coarse = parts;
  }
  return { of: coarse, count };
}

export async function leiden(compute: Compute, input: CommunityInput): Promise<Grouping> {
  const { nodeCount } = input.edges;
  const { level, rules } = await compute.solo(begin, input);
  const search = { compute, rules, random: new Random(input.seed), workspace: newWorkspace(level.graph) };
  const leastGain = isLarge(level) ? LEAST_GAIN.large : LEAST_GAIN.small;
  const communityOf = sharedInt32(nodeCount);
  let best: Grouping = { of: numbersBelow(nodeCount), count: nodeCount };
  let bestQuality = Number.NEGATIVE_INFINITY;
  // The first pass gains without bound, so there are always two.
  for (let pass = 1, gain = Number.POSITIVE_INFINITY; gain >= leastGain; pass++) {
    communityOf.set(best.of);
    const grouping = await improve(search, { level, communityOf }, pass / (pass + 2));
    const quality = await compute.solo(modularity, { ...input, grouping, strengths: level });
    gain = quality - bestQuality;
    if (gain > 0) [best, bestQuality] = [grouping, quality];
  }
  return numberBySize(best.of);
}
