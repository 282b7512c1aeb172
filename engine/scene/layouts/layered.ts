import { positionsOf } from '@/engine/algorithms/layout/force';
import { inLayers, type LayeredInput } from '@/engine/algorithms/layout/layered';
import { countOf, formatNumber } from '@/engine/core/words';
import { choice } from '@/engine/operations/parameters';
import { defineKernel } from '@/engine/parallel/kernel';
import { defineLayout } from './declaration';
import { radiiBy, size } from './inputs';

const MOST_NODES = 2000;
const MOST_EDGES = 5000;

// Graphviz cannot be interrupted, so Stop ends its worker.
const layeredKernel = defineKernel('layered layout', async (input: LayeredInput) =>
  positionsOf(await inLayers(input)),
);

export const layered = defineLayout({
  id: 'layered',
  title: 'Layered',
  sentence: 'Arranges a hierarchy or a flow in layers, so that edges point one way and seldom cross.',
  parameters: {
    direction: choice({
      label: 'Direction',
      help: 'The way that edges point.',
      options: { down: 'Top to bottom', right: 'Left to right' },
    }).default('down'),
    size,
  },
  objection({ nodeCount, edgeCount }) {
    if (nodeCount <= MOST_NODES && edgeCount <= MOST_EDGES) return undefined;
    const limit = `${formatNumber(MOST_NODES)} nodes and ${formatNumber(MOST_EDGES)} edges`;
    return `Layers take up to ${limit}, and this graph has ${countOf(nodeCount, 'node')} and ${countOf(edgeCount, 'edge')}. Filter it first.`;
  },
  async run(context, settings) {
    const { compute } = context;
    const { topology } = context.graph;
    return compute.solo(layeredKernel, {
      graph: await topology.neighbors(compute, 'both'),
      successors: topology.directed ? await topology.neighbors(compute, 'out') : undefined,
      direction: settings.direction,
      radii: await radiiBy(context, settings.size),
    });
  },
});
