import { louvain } from '@/engine/algorithms/community/louvain';
import type { Grouping } from '@/engine/algorithms/groups';
import { aroundRing, inCircles, walkOrder } from '@/engine/algorithms/layout/circles';
import { positionsOf } from '@/engine/algorithms/layout/force';
import type { Csr } from '@/engine/graph/csr';
import { column } from '@/engine/operations/parameters';
import { defineKernel } from '@/engine/parallel/kernel';
import { readGroups } from '@/engine/store/arrays';
import { sortRows } from '@/engine/store/order';
import { defineLayout, type LayoutContext } from './declaration';
import { radiiBy, shapeOf, size } from './inputs';

interface Discs {
  groups: Grouping;
  radii: Float32Array;
}

const ringKernel = defineKernel('ring layout', (input: Discs & { graph: Csr; order?: Int32Array }) =>
  positionsOf(aroundRing(input.groups, input.order ?? walkOrder(input.graph), input.radii)),
);
const packKernel = defineKernel('packed layout', ({ groups, radii }: Discs) =>
  positionsOf(inCircles(groups, radii)),
);

const group = (otherwise: string) =>
  column({
    on: 'nodes',
    label: 'Group by',
    help: `Nodes with the same value stay together. ${otherwise}`,
  }).optional();

const groupsIn = ({ graph }: LayoutContext, name: string) =>
  readGroups(graph, 'nodes', graph.column('nodes', name));

export const circular = defineLayout({
  id: 'circular',
  title: 'Circular',
  sentence: 'Sets the nodes around a ring, group by group.',
  parameters: {
    group: group('Without one, the ring has no gaps.'),
    order: column({
      on: 'nodes',
      label: 'Order by',
      help: 'Sorts each group clockwise, the lowest first. Without one, neighbours follow each other.',
    }).optional(),
    size,
  },
  async run(context, settings) {
    const { graph, compute } = context;
    const whole = { of: new Int32Array(graph.count('nodes')), count: 1 };
    return compute.solo(ringKernel, {
      graph: (await shapeOf(context)).graph,
      groups: settings.group ? await groupsIn(context, settings.group) : whole,
      order: settings.order
        ? await sortRows(graph, 'nodes', { column: settings.order, descending: false })
        : undefined,
      radii: await radiiBy(context, settings.size),
    });
  },
});

export const pack = defineLayout({
  id: 'pack',
  title: 'Circle pack',
  sentence: 'Packs each group into a circle of its own, with its largest nodes in the middle.',
  parameters: { group: group('Without one, the groups are communities.'), size },
  async run(context, settings) {
    const { compute } = context;
    const groups = settings.group
      ? await groupsIn(context, settings.group)
      : await compute.solo(louvain, { ...(await shapeOf(context)), resolution: 1, seed: 1 });
    return compute.solo(packKernel, { groups, radii: await radiiBy(context, settings.size) });
  },
});
