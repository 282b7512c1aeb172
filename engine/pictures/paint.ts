import { cssColor } from '@/engine/core/colors';
import { mixColors } from '@/engine/scene/palette';
import type { Scene } from '@/engine/scene/scene';
import { edgeWidthRange } from '@/engine/scene/sizing';
import { THEMES, type Theme } from './theme';

/** Everything that decides how the scene's nodes and edges look. */
export interface Picture {
  scene: Scene;
  theme: Theme;
}

export interface NodePaint {
  x: number;
  y: number;
  size: number;
  color: string;
  halo: string;
  shape: 'circle' | 'square';
}

export interface EdgePaint {
  size: number;
  color: string;
  opacity: number;
  head: 'arrow' | 'none';
}

/** The legend entry whose nodes are shown alone. */
const isolatedIn = ({ legend: { color } }: Scene) => (color?.kind === 'groups' ? color.isolated : undefined);

/** Whether another kind of edge is shown alone. */
function isSetAside({ legend: { edgeColor }, edgeColors, edges }: Scene, edge: number): boolean {
  if (edgeColor?.kind !== 'groups' || edgeColor.isolated === undefined) return false;
  return edgeColors?.[edges.rows[edge]] !== edgeColor.entries[edgeColor.isolated].color;
}

export function isEdgeFaded(picture: Picture, edge: number): boolean {
  const { sources, targets, rows } = picture.scene.edges;
  const { lent } = picture.scene;
  if (lent?.edges) return lent.edges[rows[edge]] === 0;
  if (lent?.nodes) return lent.nodes[sources[edge]] === 0 && lent.nodes[targets[edge]] === 0;
  return (
    isFaded(picture, sources[edge]) || isFaded(picture, targets[edge]) || isSetAside(picture.scene, edge)
  );
}

export function isFaded({ scene }: Picture, node: number): boolean {
  const isolated = isolatedIn(scene);
  return isolated === undefined ? scene.lit?.nodes?.[node] === 0 : scene.nodes.entries?.[node] !== isolated;
}

/** Whether a playback shows it as not active. */
const isResting = ({ scene }: Picture, node: number) => scene.lent?.nodes?.[node] === 0;

export function nodeColor(picture: Picture, node: number): number {
  const { paper, edge } = THEMES[picture.theme];
  const color = picture.scene.nodes.colors[node];
  // A resting node's value must still be read, so it keeps more colour than a faded one.
  if (isResting(picture, node)) return mixColors(paper, color, 0.35);
  if (!isFaded(picture, node)) return color;
  // Around a highlight the rest stays legible, as its context.
  return isolatedIn(picture.scene) === undefined
    ? mixColors(paper, color, 0.22)
    : mixColors(paper, edge, 0.15);
}

/** A file's white would vanish on light paper, and its black on dark. */
function isLostOn(paper: number, color: number): boolean {
  const gap = (shift: number) => Math.abs(((paper >> shift) & 255) - ((color >> shift) & 255));
  return gap(16) + gap(8) + gap(0) < 100;
}

const isLit = ({ scene: { lit, lent, edges } }: Picture, edge: number) =>
  edge < (lit?.edgeCount ?? 0) || lent?.edges?.[edges.rows[edge]] === 1;

/** From 1 for a few lit edges, which can be bold, towards 0 for a cut of thousands. */
const boldness = ({ scene }: Picture) =>
  Math.min(1, 4 / Math.sqrt(scene.lit?.edgeCount ?? scene.lent?.edgeCount ?? 1));

export const litWidth = (picture: Picture): number => 1 + 2.6 * boldness(picture);

/** An edge has its own colour, or that of the group it is inside. The more edges there are, the fainter each one is. */
export function edgeTint(picture: Picture, edge: number): { color: number; opacity: number } {
  const { edges, nodes, drawnEdgeCount, edgeColors, edgeShares, legend, finish } = picture.scene;
  const source = edges.sources[edge];
  const target = edges.targets[edge];
  const isInside = nodes.entries !== undefined && nodes.entries[source] === nodes.entries[target];
  const isDim = isEdgeFaded(picture, edge);
  if (isLit(picture, edge) && !isDim) {
    return { color: THEMES[picture.theme].lit, opacity: 0.25 + 0.75 * Math.sqrt(boldness(picture)) };
  }
  // A sparse graph has room for strong edges, however large it is.
  const sparseness = nodes.rows.length / (drawnEdgeCount + 4 * nodes.rows.length);
  const strength = Math.min(1, 0.05 + 1.2 * sparseness + 10 / Math.sqrt(drawnEdgeCount));
  const { paper, edge: neutral } = THEMES[picture.theme];
  const own = edgeColors?.[edges.rows[edge]] ?? finish?.edgeColor ?? -1;
  const color = own >= 0 ? own : isInside ? nodes.colors[source] : neutral;
  const opacity = strength * (isInside || own >= 0 ? 1 : 0.7);
  const share = edgeShares?.[edges.rows[edge]];
  const stressed = share === undefined ? opacity : 0.6 * opacity + (1 - 0.6 * opacity) * Math.sqrt(share);
  const isChosen = legend.edgeColor !== undefined || finish?.edgeColor !== undefined;
  const veil = isolatedIn(picture.scene) === undefined && !isSetAside(picture.scene, edge) ? 0.3 : 0.12;
  return {
    // Paler than the nodes, which still stand out where edges pile up.
    color: mixColors(isDim || isLostOn(paper, color) ? neutral : color, paper, isChosen ? 0.1 : 0.4),
    opacity: (isDim ? veil : 1) * Math.min(1, stressed * (finish?.edgeStrength ?? 1)),
  };
}

/** Half a box's side, in radii, at which it looks as large as a disc. */
export const BOX_SIDE = 0.85;

export function paintNode(picture: Picture, node: number): NodePaint {
  const { x, y, sizes, boxes } = picture.scene.nodes;
  const { paper, edge } = THEMES[picture.theme];
  const color = nodeColor(picture, node);
  const isPale = isFaded(picture, node) || isResting(picture, node);
  const halo = isLostOn(paper, color) && !isPale ? edge : paper;
  const [shape, size] = boxes?.[node]
    ? ['square' as const, BOX_SIDE * sizes[node]]
    : ['circle' as const, sizes[node]];
  return { x: x[node], y: y[node], size, shape, color: cssColor(color), halo: cssColor(halo) };
}

export function paintEdge(picture: Picture, edge: number): EdgePaint {
  const { drawnEdgeCount, directed, edges, edgeShares, finish } = picture.scene;
  const { color, opacity } = edgeTint(picture, edge);
  const plain = finish?.edgeWidths?.[0] ?? Math.min(1.6, 0.95 + 5 / Math.sqrt(drawnEdgeCount));
  const [thin, thick] = edgeWidthRange(directed, finish?.edgeWidths);
  const own = edgeShares ? thin + (thick - thin) * edgeShares[edges.rows[edge]] : plain;
  const size = isLit(picture, edge) ? Math.max(own, Math.min(litWidth(picture), directed ? 2.6 : 4)) : own;
  return { size, color: cssColor(color), opacity, head: directed ? 'arrow' : 'none' };
}
