/**
 * Each pair of neighbours once, stored at the end with fewer edges. No row is then longer than √(2m),
 * which is what makes listing triangles cheap (Chiba and Nishizeki, 1985). Nodes are renumbered by
 * falling degree, so that the hubs, which most arcs lead to, share cache lines.
 */

import { sharedInt32, sharedUint8 } from '@/engine/parallel/memory';
import { accumulate, type Csr, type EdgeList } from './csr';
import { countEdgeEnds } from './degrees';

/** Bits of `ways`: whether the graph has an edge along the stored arc, and one against it. */
export const ALONG = 1;
export const AGAINST = 2;

export interface Oriented extends Csr {
  ways: Uint8Array;
  /** Each original node's number here. */
  renumbered: Int32Array;
}

function numberByFallingDegree(edges: EdgeList): Int32Array {
  const { nodeCount } = edges;
  const degrees = countEdgeEnds(edges);
  let most = 0;
  for (let node = 0; node < nodeCount; node++) most = Math.max(most, degrees[node]);
  const next = new Int32Array(most + 2);
  for (let node = 0; node < nodeCount; node++) next[most - degrees[node] + 1]++;
  accumulate(next);
  const renumbered = sharedInt32(nodeCount);
  for (let node = 0; node < nodeCount; node++) renumbered[node] = next[most - degrees[node]]++;
  return renumbered;
}

function countArcs({ sources, targets }: EdgeList, { offsets, renumbered }: Oriented): void {
  for (let edge = 0; edge < sources.length; edge++) {
    offsets[Math.max(renumbered[sources[edge]], renumbered[targets[edge]]) + 1]++;
  }
  accumulate(offsets);
}

function placeArcs(edges: EdgeList, { offsets, targets, ways, renumbered }: Oriented): void {
  const next = new Int32Array(offsets);
  for (let edge = 0; edge < edges.sources.length; edge++) {
    const source = renumbered[edges.sources[edge]];
    const target = renumbered[edges.targets[edge]];
    const arc = next[Math.max(source, target)]++;
    targets[arc] = Math.min(source, target);
    ways[arc] = source > target ? ALONG : AGAINST;
  }
}

/** Drops loops and merges repeats in place, and returns how many arcs remain. */
function mergeRepeats({ offsets, targets, ways }: Oriented): number {
  const arcTo = new Int32Array(offsets.length - 1).fill(-1);
  let kept = 0;
  for (let node = 0, arc = 0; node < arcTo.length; node++) {
    const rowStart = kept;
    for (const end = offsets[node + 1]; arc < end; arc++) {
      const other = targets[arc];
      if (arcTo[other] >= rowStart) {
        ways[arcTo[other]] |= ways[arc];
      } else if (other !== node) {
        arcTo[other] = kept;
        targets[kept] = other;
        ways[kept++] = ways[arc];
      }
    }
    offsets[node + 1] = kept;
  }
  return kept;
}

export function orient(edges: EdgeList): Oriented {
  const oriented: Oriented = {
    offsets: sharedInt32(edges.nodeCount + 1),
    targets: sharedInt32(edges.sources.length),
    ways: sharedUint8(edges.sources.length),
    renumbered: numberByFallingDegree(edges),
  };
  countArcs(edges, oriented);
  placeArcs(edges, oriented);
  const kept = mergeRepeats(oriented);
  return { ...oriented, targets: oriented.targets.subarray(0, kept), ways: oriented.ways.subarray(0, kept) };
}
