import { MOST_PARALLEL } from '@/engine/pictures/lanes';
import { type Picture, paintEdge, paintNode } from '@/engine/pictures/paint';
import type { Renderer } from './renderer';
import { inSlices } from './slices';

type SceneGraph = ReturnType<Renderer['getGraph']>;

/** The part of a scene that goes into Sigma's graph. */
interface Detail {
  nodes: Iterable<number>;
  edgeCount: number;
}

function differs<Paint extends object>(old: Paint, fresh: Paint): boolean {
  for (const key in fresh) if (old[key] !== fresh[key]) return true;
  return false;
}

/** Changes only what differs, and yields after each node or edge. A key is an index in the scene. */
function* changes(graph: SceneGraph, picture: Picture, detail: Detail): Generator<void> {
  const { edges } = picture.scene;
  for (const node of detail.nodes) {
    const paint = paintNode(picture, node);
    if (!graph.hasNode(node)) graph.addNode(node, paint);
    else if (differs(graph.getNodeAttributes(node), paint)) graph.replaceNodeAttributes(node, paint);
    yield;
  }
  for (let edge = 0; edge < detail.edgeCount; edge++) {
    const paint = paintEdge(picture, edge);
    const source = edges.sources[edge];
    const target = edges.targets[edge];
    if (graph.hasEdge(edge)) {
      if (differs(graph.getEdgeAttributes(edge), paint)) graph.replaceEdgeAttributes(edge, paint);
    } else if (graph.outEdges(source, target).length < MOST_PARALLEL) {
      graph.addEdgeWithKey(edge, source, target, paint);
    }
    yield;
  }
}

/** Makes the graph, which must be empty or hold a part of the same layout, match the picture. */
export function fillGraph(
  graph: SceneGraph,
  picture: Picture,
  detail: Detail,
  signal: AbortSignal,
): Promise<void> {
  return inSlices(changes(graph, picture, detail), signal);
}
