import type { GraphFacts } from '@/engine/store/graph';

/** Nodes and arcs that one thread gets through in a second. */
export const SPEED = { manyAtOnce: 2e9, byHops: 2e8, byLength: 4e7 };

/** Roughly, for searches of the whole graph. */
export function searchSeconds(graph: GraphFacts, searches: number, speed: number): number {
  return (searches * (graph.nodeCount + (graph.directed ? 1 : 2) * graph.edgeCount)) / speed;
}
