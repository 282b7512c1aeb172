import Graph from 'graphology';
import forceAtlas2 from 'graphology-layout-forceatlas2';
import defaults from 'graphology-layout-forceatlas2/defaults.js';
import helpers from 'graphology-layout-forceatlas2/helpers.js';
import iterate from 'graphology-layout-forceatlas2/iterate.js';
import type { Positions } from '@/engine/algorithms/layout/force';
import { Random } from '@/engine/core/random';
import type { EdgeList } from '@/engine/graph/csr';
import { cpuTimed } from './cpu-time';

/** The graph with its nodes at random, since the library has no start of its own. */
export function scattered({ nodeCount, sources, targets }: EdgeList): Graph {
  const graph = new Graph({ type: 'undirected' });
  const random = new Random(1);
  // About the size at which the inferred gravity holds it, so that no iterations go on growing.
  const side = 20 * Math.sqrt(nodeCount + 2 * sources.length);
  const anywhere = () => side * (random.fraction() - 0.5);
  for (let node = 0; node < nodeCount; node++) graph.addNode(node, { x: anywhere(), y: anywhere() });
  for (const [edge, source] of sources.entries()) graph.addEdge(source, targets[edge]);
  return graph;
}

/** The library's own loop, which can be paused. Calling it afresh would forget each node's pace. */
export class ForceAtlas2 {
  iterations = 0;
  /** Only the iterations count. */
  ms = 0;
  private readonly settings: object;
  private readonly matrices: { nodes: Float32Array; edges: Float32Array };

  constructor(private readonly graph: Graph) {
    this.settings = { ...defaults, ...forceAtlas2.inferSettings(graph) };
    this.matrices = helpers.graphToByteArrays(graph, () => 1);
  }

  /** Carries on until it has had this much time in all. */
  runUntil(ms: number): Positions {
    const { nodes, edges } = this.matrices;
    for (; this.ms < ms; this.iterations++)
      this.ms += cpuTimed(() => iterate(this.settings, nodes, edges)).ms;
    const nodeCount = this.graph.order;
    const field = (at: number) =>
      new Float32Array(nodeCount).map((_, node) => nodes[(node * nodes.length) / nodeCount + at]);
    return { x: field(0), y: field(1) };
  }
}
