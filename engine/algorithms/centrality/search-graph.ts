/**
 * A copy of a graph for searching again and again. Its nodes are renumbered ball by ball, so that
 * neighbours share cache lines, and searches from consecutive nodes reach most places at about the
 * same level even on a mesh.
 */

import { buildArcs } from '@/engine/graph/arc-sort';
import { type Csr, type EdgeList, nodeCountOf, type WeightedCsr } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedFloat64, sharedInt32 } from '@/engine/parallel/memory';
import type { SimpleGraph } from './simple-graph';

/** A bit for each node of a ball fills a word. */
export const BALL_SIZE = 32;
const UNNUMBERED = -1;
const LEFT_OUT = -2;

export interface SearchGraph {
  outgoing: WeightedCsr;
  incoming: Csr;
  /** By incoming arc: its number as an outgoing one. */
  twins: Int32Array;
  /** The number that each node and each outgoing arc had before. */
  nodes: Int32Array;
  arcs: Int32Array;
}

/** Fills in `numbers`, and returns the nodes in their new order. */
function numberByBalls({ offsets, targets }: Csr, numbers: Int32Array): Int32Array {
  const order = sharedInt32(numbers.length);
  let count = 0;
  function add(node: number): void {
    if (numbers[node] !== UNNUMBERED) return;
    numbers[node] = count;
    order[count++] = node;
  }
  function growBall(centre: number): void {
    const full = count + BALL_SIZE - (count % BALL_SIZE);
    let place = count;
    for (add(centre); place < count && count < full; place++) {
      const node = order[place];
      for (let arc = offsets[node]; arc < offsets[node + 1] && count < full; arc++) add(targets[arc]);
    }
  }
  // Each ball starts beside the earliest node that still has a neighbour to number.
  for (let first = 0, place = 0; first < numbers.length; first++) {
    for (growBall(first); place < count; place++) {
      for (let arc = offsets[order[place]]; arc < offsets[order[place] + 1]; arc++) growBall(targets[arc]);
    }
  }
  return order.subarray(0, count);
}

function renumberArcs({ offsets, targets }: Csr, nodes: Int32Array, numbers: Int32Array) {
  const [tails, heads] = [new Int32Array(targets.length), new Int32Array(targets.length)];
  const arcs = sharedInt32(targets.length);
  let count = 0;
  for (let tail = 0; tail < nodes.length; tail++) {
    for (let arc = offsets[nodes[tail]]; arc < offsets[nodes[tail] + 1]; arc++) {
      if (numbers[targets[arc]] === LEFT_OUT) continue;
      tails[count] = tail;
      heads[count] = numbers[targets[arc]];
      arcs[count++] = arc;
    }
  }
  const list: EdgeList = {
    nodeCount: nodes.length,
    directed: true,
    sources: tails.subarray(0, count),
    targets: heads.subarray(0, count),
  };
  return { list, arcs: arcs.subarray(0, count) };
}

export function gather(values: Float64Array, places: Int32Array): Float64Array {
  const gathered = sharedFloat64(places.length);
  for (let index = 0; index < places.length; index++) gathered[index] = values[places[index]];
  return gathered;
}

export const buildSearchGraph = defineKernel(
  'search graph',
  ({ successors, neighbors, without }: SimpleGraph & { without?: Int32Array }): SearchGraph => {
    const numbers = new Int32Array(nodeCountOf(neighbors)).fill(UNNUMBERED);
    for (const node of without ?? []) numbers[node] = LEFT_OUT;
    const nodes = numberByBalls(neighbors, numbers);
    const { list, arcs } = renumberArcs(successors, nodes, numbers);
    return {
      outgoing: {
        ...buildArcs(list, 'out'),
        weights: successors.weights && gather(successors.weights, arcs),
      },
      incoming: buildArcs(list, 'in'),
      twins: buildArcs({ ...list, sources: arcs.map((_, arc) => arc) }, 'in').targets,
      nodes,
      arcs,
    };
  },
);

/** The reverse of `gather`, with zeros in the other places. */
export function scatter(values: Float64Array, places: Int32Array, length: number): Float64Array {
  const scattered = sharedFloat64(length);
  for (let index = 0; index < values.length; index++) scattered[places[index]] = values[index];
  return scattered;
}
