/**
 * A Laplacian as LDLᵀ. Eliminating a node replaces its star by a clique, which leaves a Laplacian again.
 * So each pivot is a sum of weights, and no digits cancel (Grassmann, Taksar and Heyman, 1985).
 */
import { UnionFind } from '@/engine/algorithms/union-find';
import { buildArcs } from '@/engine/graph/arc-sort';
import { alongArcs, type Csr, distinctTranspose, type EdgeList, nodeCountOf } from '@/engine/graph/csr';
import type { Team } from '@/engine/parallel/kernel';

/** Edges as conductors. Direction is ignored, and without `weights` each conducts 1. */
export interface Network {
  edges: EdgeList;
  weights?: Float64Array;
}

/** Nodes are numbered by their place in the elimination. Row v lists the later nodes joined to v by then. */
export interface Pattern extends Csr {
  /** Each original node's place. */
  placeOf: Int32Array;
}

export interface Factor extends Pattern {
  /** Each node's total weight when it was eliminated: 0 for the last of a component. */
  pivots: Float64Array;
  /** Each arc's share of that weight. */
  shares: Float64Array;
}

/** The edges between places, each from its earlier end to its later one. */
export function inPlaces(edges: EdgeList, placeOf: Int32Array): EdgeList {
  const { sources, targets } = edges;
  return {
    ...edges,
    sources: sources.map((source, edge) => Math.min(placeOf[source], placeOf[targets[edge]])),
    targets: sources.map((source, edge) => Math.max(placeOf[source], placeOf[targets[edge]])),
  };
}

/** Adds the weights that eliminating `earlier` put between the node at `arc` and those after it. */
function addFill(factor: Factor, earlier: number, arc: number, gathered: Float64Array): void {
  const { offsets, targets, shares } = factor;
  const weight = shares[arc] * factor.pivots[earlier];
  for (let far = arc + 1, end = offsets[earlier + 1]; far < end; far++) {
    gathered[targets[far]] += weight * shares[far];
  }
}

function settle({ offsets, targets, pivots, shares }: Factor, node: number, gathered: Float64Array): void {
  let pivot = 0;
  for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) pivot += gathered[targets[arc]];
  pivots[node] = pivot;
  for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
    if (pivot > 0) shares[arc] = gathered[targets[arc]] / pivot;
    gathered[targets[arc]] = 0;
  }
}

/** The exact factor, with sorted rows. Each node gathers its weights from the earlier ones that list it. */
export function factorize({ edges, weights }: Network, pattern: Pattern, team: Team): Factor {
  const listedBy = distinctTranspose(pattern);
  const factor: Factor = {
    ...distinctTranspose(listedBy),
    placeOf: pattern.placeOf,
    pivots: new Float64Array(edges.nodeCount),
    shares: new Float64Array(pattern.targets.length),
  };
  const placed = inPlaces(edges, pattern.placeOf);
  const own = buildArcs(placed, 'out');
  const ownWeights = weights && alongArcs(placed, 'out', own, weights);
  const nextArc = factor.offsets.slice();
  const gathered = new Float64Array(edges.nodeCount);
  for (let node = 0; node < nodeCountOf(pattern); node++) {
    for (let arc = own.offsets[node]; arc < own.offsets[node + 1]; arc++) {
      gathered[own.targets[arc]] += ownWeights ? ownWeights[arc] : 1;
    }
    for (let i = listedBy.offsets[node]; i < listedBy.offsets[node + 1]; i++) {
      const earlier = listedBy.targets[i];
      addFill(factor, earlier, nextArc[earlier]++, gathered);
    }
    settle(factor, node, gathered);
    if (node % 64 === 0) team.progress(node / edges.nodeCount);
  }
  return factor;
}

/**
 * Turns currents, by place, into potentials. The currents of each component must add up to 0, and its
 * last node is the ground.
 */
export function solve({ offsets, targets, pivots, shares }: Factor, values: Float64Array): void {
  for (let node = 0; node < pivots.length; node++) {
    const current = values[node];
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      values[targets[arc]] += shares[arc] * current;
    }
  }
  for (let node = pivots.length - 1; node >= 0; node--) {
    let potential = pivots[node] > 0 ? values[node] / pivots[node] : 0;
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      potential += shares[arc] * values[targets[arc]];
    }
    values[node] = potential;
  }
}

/** Each node's component, as its smallest node, over the edges that conduct. */
export function conductingComponents({ edges, weights }: Network): Int32Array {
  const sets = new UnionFind(edges.nodeCount);
  for (let edge = 0; edge < edges.sources.length; edge++) {
    if (!weights || weights[edge] > 0) sets.union(edges.sources[edge], edges.targets[edge]);
  }
  return sets.roots();
}
