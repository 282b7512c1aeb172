/**
 * Drops loops and merges parallel edges, between nodes or between groups of them. Edges are bucketed by
 * one end with a counting sort, so no hashing is needed. A merged edge takes the place of its first.
 */
import { type Grouping, membersOf } from '@/engine/algorithms/groups';
import type { EdgeList } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64, sharedInt32 } from '@/engine/parallel/memory';

interface MergeInput {
  graph: EdgeList;
  /** Without them, each edge counts 1. */
  weights?: Float64Array;
  groups?: Grouping;
}

export interface MergedEdges {
  edges: EdgeList;
  totals: Float64Array;
  /** For each merged edge, the first edge in it. */
  firsts: Int32Array;
  /** For each edge, the merged edge that it went into, or -1 for a loop. */
  into: Int32Array;
  loops: number;
}

function betweenGroups({ directed, sources, targets }: EdgeList, { of, count }: Grouping): EdgeList {
  const groupsAt = (ends: Int32Array) => ends.map((node) => of[node]);
  return { nodeCount: count, directed, sources: groupsAt(sources), targets: groupsAt(targets) };
}

/** For each edge, the first with the same ends, or -1 for a loop. */
function firstTwins({ nodeCount, directed, sources, targets }: EdgeList): Int32Array {
  const tails = directed ? sources : sources.map((source, edge) => Math.min(source, targets[edge]));
  const { offsets, targets: bucketed } = membersOf({ of: tails, count: nodeCount });
  const twins = sharedInt32(sources.length);
  const lastTail = new Int32Array(nodeCount).fill(-1);
  const firstTo = new Int32Array(nodeCount);
  for (let tail = 0; tail < nodeCount; tail++) {
    for (let i = offsets[tail]; i < offsets[tail + 1]; i++) {
      const edge = bucketed[i];
      const head = sources[edge] + targets[edge] - tail;
      if (lastTail[head] !== tail) firstTo[head] = edge;
      lastTail[head] = tail;
      twins[edge] = head === tail ? -1 : firstTo[head];
    }
  }
  return twins;
}

export const mergeEdges = defineKernel(
  'merge edges',
  ({ graph, weights, groups }: MergeInput): MergedEdges => {
    const all = groups ? betweenGroups(graph, groups) : graph;
    const into = firstTwins(all);
    let count = 0;
    for (let edge = 0; edge < into.length; edge++) if (into[edge] === edge) count++;
    const [sources, targets, firsts] = [sharedInt32(count), sharedInt32(count), sharedInt32(count)];
    const totals = sharedFloat64(count);
    let loops = 0;
    for (let edge = 0, next = 0; edge < into.length; edge++) {
      if (into[edge] < 0) {
        loops++;
        continue;
      }
      if (into[edge] === edge) {
        sources[next] = all.sources[edge];
        targets[next] = all.targets[edge];
        firsts[next] = edge;
        into[edge] = next++;
      } else {
        into[edge] = into[into[edge]];
      }
      totals[into[edge]] += weights ? weights[edge] : 1;
    }
    return { edges: { ...all, sources, targets }, totals, firsts, into, loops };
  },
);
