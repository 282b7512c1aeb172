import { countDegrees } from '@/engine/scene/leaders';
import type { ColumnInfo } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { readLabels } from '@/engine/store/rows';
import { barsOf, binCategories, remember } from '@/workers/session/bars';

const MOST_BARS = 30;

/** The largest groups, each with its best-connected node. That names a step's group, as in the legend. */
export function binGroups(graph: Graph, column: ColumnInfo) {
  return remember(graph, ['groups', column.name], async () => {
    const binned = await binCategories(graph, 'nodes', column.name, MOST_BARS);
    const degrees = countDegrees(graph);
    const leaders: number[] = [];
    for (let node = 0; node < degrees.length; node++) {
      const bar = binned.of[node];
      if (leaders[bar] === undefined || degrees[node] > degrees[leaders[bar]]) leaders[bar] = node;
    }
    if (binned.otherCount > 0) leaders.pop();
    const areNumbered = column.origin === 'step' && column.type === 'integer';
    const names = areNumbered ? await readLabels(graph, leaders) : [];
    // A bare number would be taken for the number of the group.
    const labels = binned.labels.map((label, bar) =>
      /\D/.test(names[bar] ?? '') ? `${label} · ${names[bar]}` : label,
    );
    return { ...binned, labels, leaders };
  });
}

export async function groupSizes(graph: Graph, column: ColumnInfo) {
  const binned = await binGroups(graph, column);
  const { leaders, groupCount, otherCount } = binned;
  return { kind: 'groups' as const, bars: barsOf(graph, 'nodes', binned), leaders, groupCount, otherCount };
}
