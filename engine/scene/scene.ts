import { countOf, someOf } from '@/engine/core/words';
import type { ShownLayout } from './layouts/declaration';
import { isReduced, type ScenePlace } from './overview/place';
import { describePlace } from './overview/words';

export interface LegendEntry {
  name: string;
  count: number;
  /** 0xRRGGBB, like every colour in a scene. */
  color: number;
}

export type ColorLegend =
  | { kind: 'groups'; title: string; entries: LegendEntry[]; isolated?: number }
  | { kind: 'literal'; title: string }
  | { kind: 'ramp'; title: string; least: number; most: number; missing: number; stops: number[] };

/** A value, and the radius or width at which it is drawn. */
export interface SizeSample {
  value: number;
  size: number;
}

export interface Legend {
  color?: ColorLegend;
  /** The title of what sizes the nodes. */
  size?: string;
  sizeSamples?: SizeSample[];
  edgeColor?: ColorLegend;
  edgeSize?: string;
  edgeSizeSamples?: SizeSample[];
  /** What the lines behind the graph are, where they do not explain themselves. */
  backdrop?: string;
  lit?: { title: string; nodeCount: number; edgeCount: number };
  /** While a playback lends its look. */
  lent?: { title: string; note?: string; hasPale: boolean; remarks?: string[] };
}

/** The drawn nodes. The scene refers to each by its index in these arrays. */
export interface SceneNodes {
  /** Each one's row in the graph, in increasing order. */
  rows: Int32Array;
  x: Float32Array;
  y: Float32Array;
  /** Radii, in the units of `x` and `y`. */
  sizes: Float32Array;
  colors: Uint32Array;
  /** Each one's legend entry, when groups colour the picture. */
  entries?: Uint8Array;
  labels?: string[];
  /** A flag for each that is a box and not a disc. */
  boxes?: Uint8Array;
}

/** Edges between drawn nodes, the most telling first. */
export interface SceneEdges {
  sources: Int32Array;
  targets: Int32Array;
  /** Each one's row in the graph. */
  rows: Int32Array;
}

/** What the style asks of the drawing itself. Whatever is left out is automatic. */
export interface Finish {
  labelCount?: number;
  edgeStrength?: number;
  /** At an edge share of 0 and of 1. Without shares, every edge has the first. */
  edgeWidths?: [number, number];
  /** The one colour of all edges. */
  edgeColor?: number;
  /** For the first of the scene's edges. */
  edgeLabels?: string[];
}

/** All that a picture needs, as plain data. */
export interface Scene {
  /** Scenes with the same key have the same nodes, order of edges and, pins aside, positions. */
  layoutKey: string;
  /** An overview has none: its discs are placed in a way of their own. */
  layout?: ShownLayout;
  directed: boolean;
  /** Of what is pictured, drawn or not: the graph, the part that is open, or an overview's groups and links. */
  nodeCount: number;
  edgeCount: number;
  nodes: SceneNodes;
  edges: SceneEdges;
  /** The nodes that the view pins, which may lie outside the layout's bounds. */
  pins?: { nodes: number[] };
  /** A colour for each edge row, negative where the file gives none. */
  edgeColors?: Int32Array | Uint32Array;
  /** How thick each edge row is, from 0 to 1. */
  edgeShares?: Float32Array;
  /** A flag for each node, unless only edges are lit, and how many of the first edges are. */
  lit?: { nodes?: Uint8Array; edgeCount: number };
  /** From a playback: a flag for each drawn node that is not pale, and for each edge row that is lit. */
  lent?: { nodes?: Uint8Array; edges?: Uint8Array; edgeCount?: number; marked?: number };
  /** How many of `edges` are drawn. The rest appear only around a hovered node. */
  drawnEdgeCount: number;
  /** As `view.edgeBudget`, this gives the same picture on another machine. */
  edgeBudget: number;
  /** Whether the view fixed the budget. */
  isBudgetPinned: boolean;
  legend: Legend;
  finish?: Finish;
  place?: ScenePlace;
}

/** The budgets that a canvas chooses from. Any machine can draw the first, so every picture starts there. */
export const EDGE_BUDGETS = [3000, 6000, 12_000, 25_000, 50_000, 100_000];

/** The status bar's sentence. */
export function describeDrawn(scene: Scene): string {
  const { nodeCount, edgeCount, drawnEdgeCount, place } = scene;
  if (place && isReduced(place)) return describePlace(scene, place);
  if (nodeCount === 0) return 'The graph has no nodes';
  const nodes = `${nodeCount > 1 ? 'all ' : ''}${countOf(nodeCount, 'node')}`;
  const reason = drawnEdgeCount === edgeCount ? '' : ', to keep drawing quick';
  return `Showing ${nodes} and ${someOf(drawnEdgeCount, edgeCount, 'edge')}${reason}`;
}
