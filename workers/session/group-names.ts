import { styledBy } from '@/engine/recipe/look-input';
import { nameAfterLeader } from '@/engine/scene/coloring';
import { countDegrees, leadersOf } from '@/engine/scene/leaders';
import { readGroups } from '@/engine/store/arrays';
import { readLabels } from '@/engine/store/rows';
import { remember } from './bars';
import type { Current } from './current';

/** The columns whose numbers only name groups. */
export function groupingsOf(current: Current): string[] {
  return styledBy(current.analysis)
    .filter(({ on, show }) => on === 'nodes' && show === 'color')
    .map(({ name }) => name);
}

/** For each column of group numbers, what the legend calls the groups of these nodes. */
export async function groupNamesOf(current: Current, nodes: number[]): Promise<Map<string, string[]>> {
  const { graph } = current.analysis;
  const groupings = groupingsOf(current);
  const names = new Map<string, string[]>();
  for (const column of graph.columns.nodes) {
    if (column.type !== 'integer' || !groupings.includes(column.name)) continue;
    const { of, leaders } = await remember(graph, ['leaders', column.name], async () => {
      const groups = await readGroups(graph, 'nodes', column);
      return { of: groups.of, leaders: leadersOf(groups, countDegrees(graph)) };
    });
    const labels = await readLabels(
      graph,
      nodes.map((node) => leaders[of[node]]),
    );
    names.set(column.name, labels.map(nameAfterLeader));
  }
  return names;
}
