/**
 * Communities by the Leiden method (Traag, Waltman and van Eck, 2019): move nodes, refine each community
 * into connected parts, contract the parts, and go on from the same communities. So a part can still
 * leave its community later. A community ends as one node of the last level, and is thus connected.
 */
import { compact, type Grouping, numberBySize } from '@/engine/algorithms/groups';
import { sum } from '@/engine/algorithms/sums';
import { Random } from '@/engine/core/random';
import { defineKernel } from '@/engine/parallel/kernel';
import { type CommunityInput, contractLevel, type Level, singletons } from './level';
import { moveNodes } from './local-moves';
import { modularity, strengthsOf } from './modularity';
import { refine } from './refinement';

/** A pass that raises modularity by less than this is the last. */
const NEXT_TO_NOTHING = 1e-3;

/** The communities of the parts, renumbered to stay below the number of parts. */
function communitiesOfParts(parts: Grouping, communityOf: Int32Array): Int32Array {
  const inherited = new Int32Array(parts.count);
  for (let node = 0; node < communityOf.length; node++) inherited[parts.of[node]] = communityOf[node];
  return compact(inherited, communityOf.length).of;
}

function improve(finest: Level, start: Int32Array, penalty: number, random: Random, report: () => void) {
  const partsByLevel: Int32Array[] = [];
  let level = finest;
  let communityOf: Int32Array = start.slice();
  for (;;) {
    const order = random.permutation(communityOf.length);
    moveNodes(level, communityOf, penalty, order.slice(), report);
    const parts = compact(refine(level, communityOf, penalty, order));
    if (parts.count === communityOf.length) break;
    partsByLevel.push(parts.of);
    level = contractLevel(level, parts);
    communityOf = communitiesOfParts(parts, communityOf);
  }
  const count = communityOf.length;
  const of = partsByLevel.reduceRight(
    (coarse, parts) => parts.map((part) => coarse[part]),
    singletons(count),
  );
  return { of, count };
}

export const leiden = defineKernel('leiden', (input: CommunityInput, team): Grouping => {
  const { nodeCount } = input.edges;
  const random = new Random(input.seed);
  const finest: Level = { graph: input.graph, ...strengthsOf(input.edges, input.weights) };
  const penalty = input.resolution / (sum(finest.leaving) || 1);
  let best: Grouping = { of: singletons(nodeCount), count: nodeCount };
  let bestQuality = Number.NEGATIVE_INFINITY;
  // The first pass gains without bound, so there are always two.
  for (let pass = 1, gain = Number.POSITIVE_INFINITY; gain >= NEXT_TO_NOTHING; pass++) {
    const grouping = improve(finest, best.of, penalty, random, () => team.progress(pass / (pass + 2)));
    const quality = modularity({ ...input, grouping }, team);
    gain = quality - bestQuality;
    if (gain > 0) [best, bestQuality] = [grouping, quality];
  }
  return numberBySize(best.of);
});
