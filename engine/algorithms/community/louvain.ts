/**
 * Communities by the Louvain method (Blondel, Guillaume, Lambiotte and Lefebvre, 2008): move nodes,
 * contract the communities, and repeat. On the way back down, nodes move again at each level, which
 * mends early merges at little cost (Rotta and Noack, 2011).
 */
import { compact, type Grouping, numberBySize } from '@/engine/algorithms/groups';
import { numbersBelow } from '@/engine/core/numbers';
import { Random } from '@/engine/core/random';
import { defineKernel } from '@/engine/parallel/kernel';
import { type CommunityInput, contractLevel, firstLevel, type Level, visitingOrder } from './level';
import { moveNodes } from './local-moves';

/** The first level takes about this share of the time. */
const FIRST_LEVEL_SHARE = 0.7;

export const louvain = defineKernel('louvain', (input: CommunityInput, team): Grouping => {
  const random = new Random(input.seed);
  const first = firstLevel(input);
  let { level } = first;
  const finer: { level: Level; grouping: Grouping }[] = [];
  let isFirst = true;
  const improve = (current: Level, communityOf: Int32Array) => {
    moveNodes(current, communityOf, first.rules, visitingOrder(current, random), (fraction) =>
      team.progress(FIRST_LEVEL_SHARE * (isFirst ? fraction : 1)),
    );
    isFirst = false;
    return communityOf;
  };

  let grouping = compact(improve(level, numbersBelow(level.leaving.length)));
  while (grouping.count < grouping.of.length) {
    finer.push({ level, grouping });
    level = contractLevel(level, grouping);
    grouping = compact(improve(level, numbersBelow(grouping.count)));
  }

  let communityOf = grouping.of;
  for (const step of finer.reverse()) {
    const coarse = communityOf;
    communityOf = improve(
      step.level,
      step.grouping.of.map((group) => coarse[group]),
    );
  }
  return numberBySize(communityOf);
});
