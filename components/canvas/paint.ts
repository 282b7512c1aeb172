import { cssColor, mixColors } from '@/engine/scene/palette';
import type { Scene } from '@/engine/scene/scene';
import { THEMES, type Theme } from './theme';

/** Everything that decides how the scene's nodes and edges look. */
export interface Picture {
  scene: Scene;
  theme: Theme;
  /** The legend entry that is shown alone. */
  isolated?: number;
}

export interface NodePaint {
  x: number;
  y: number;
  size: number;
  color: string;
  halo: string;
}

export interface EdgePaint {
  size: number;
  color: string;
  opacity: number;
  head: 'arrow' | 'none';
}

export function isFaded({ scene, isolated }: Picture, node: number): boolean {
  return isolated !== undefined && scene.nodes.entries?.[node] !== isolated;
}

export function paintNode(picture: Picture, node: number): NodePaint {
  const { x, y, sizes, colors } = picture.scene.nodes;
  const { paper, edge } = THEMES[picture.theme];
  const color = isFaded(picture, node) ? mixColors(paper, edge, 0.16) : colors[node];
  return { x: x[node], y: y[node], size: sizes[node], color: cssColor(color), halo: cssColor(paper) };
}

/** An edge inside a group takes its colour. The more edges there are, the fainter and finer each one is. */
export function paintEdge(picture: Picture, edge: number): EdgePaint {
  const { edges, nodes, drawnEdgeCount, directed } = picture.scene;
  const source = edges.sources[edge];
  const target = edges.targets[edge];
  const isInside = nodes.entries !== undefined && nodes.entries[source] === nodes.entries[target];
  const isDim = isFaded(picture, source) || isFaded(picture, target);
  const strength = Math.min(0.7, 0.12 + 7 / Math.sqrt(drawnEdgeCount));
  return {
    size: Math.min(1.3, 0.55 + 7 / Math.sqrt(drawnEdgeCount)),
    color: cssColor(isInside && !isDim ? nodes.colors[source] : THEMES[picture.theme].edge),
    opacity: strength * (isDim ? 0.15 : isInside ? 1 : 0.75),
    head: directed ? 'arrow' : 'none',
  };
}
