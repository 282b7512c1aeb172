/** Nodes as discs, group by group: around one ring, or packed into a circle for each group. */
import { packEnclose, packSiblings } from 'd3-hierarchy';
import { type Grouping, membersOf, numberBySize } from '@/engine/algorithms/groups';
import { portable } from '@/engine/core/portable';
import { type Csr, nodeCountOf } from '@/engine/graph/csr';
import { boxAround, centre, FRAME, newPoints, type Points, scaleToFrame } from './points';

/** The share of the ring that the gaps between groups take, at most. */
const GAPS = 0.12;
const WIDEST_GAP = 0.02;
/** In pixels, around each node of a packing. */
const PADDING = 0.6;
/** Keeps a few nodes together, where the frame would have room to scatter them. */
const MOST_SPREAD = 3;

/** The order in which a depth-first walk meets the nodes, in which neighbours tend to be close. */
export function walkOrder({ offsets, targets }: Csr): Int32Array {
  const order = new Int32Array(offsets.length - 1);
  const next = offsets.slice(0, -1);
  const isMet = new Uint8Array(order.length);
  const stack = new Int32Array(order.length);
  let met = 0;
  let depth = 0;
  const meet = (node: number) => {
    if (isMet[node]) return;
    isMet[node] = 1;
    order[met++] = node;
    stack[depth++] = node;
  };
  for (let root = 0; root < order.length; root++) {
    for (meet(root); depth > 0; ) {
      const node = stack[depth - 1];
      if (next[node] < offsets[node + 1]) meet(targets[next[node]++]);
      else depth--;
    }
  }
  return order;
}

/** Each group's nodes in the given order, the largest group first. */
function groupsInOrder({ of }: Grouping, order: Int32Array): Int32Array[] {
  const members = membersOf(numberBySize(order.map((node) => of[node])));
  const nodes = members.targets.map((place) => order[place]);
  return Array.from({ length: nodeCountOf(members) }, (_, group) =>
    nodes.subarray(members.offsets[group], members.offsets[group + 1]),
  );
}

/** Clockwise from the top. Each node takes an arc in proportion to its radius. */
export function aroundRing(grouping: Grouping, order: Int32Array, radii: Float32Array): Points {
  const points = newPoints(order.length);
  const gap = grouping.count > 1 ? Math.min(WIDEST_GAP, GAPS / grouping.count) : 0;
  const turnPerRadius = (1 - gap * grouping.count) / radii.reduce((total, radius) => total + radius, 0);
  let turned = gap / 2;
  for (const nodes of groupsInOrder(grouping, order)) {
    for (const node of nodes) {
      const angle = 2 * Math.PI * (turned + (turnPerRadius * radii[node]) / 2);
      points.x[node] = (FRAME.height / 2) * portable.sin(angle);
      points.y[node] = (FRAME.height / 2) * portable.cos(angle);
      turned += turnPerRadius * radii[node];
    }
    turned += gap;
  }
  return points;
}

/** The largest nodes lie in the middle of their group. No two discs overlap, even if they outgrow the frame. */
export function inCircles(grouping: Grouping, radii: Float32Array): Points {
  const order = Int32Array.from(radii.keys()).sort((a, b) => radii[b] - radii[a] || a - b);
  const groups = groupsInOrder(grouping, order).map((nodes) => {
    const discs = packSiblings(Array.from(nodes, (node) => ({ node, r: radii[node] + PADDING })));
    return { discs, r: 1.1 * packEnclose(discs).r + 3 * PADDING };
  });
  const points = newPoints(radii.length);
  for (const group of packSiblings(groups)) {
    for (const { node, x, y } of group.discs) {
      points.x[node] = group.x + x;
      points.y[node] = group.y + y;
    }
  }
  centre(points, Math.max(1, Math.min(MOST_SPREAD, scaleToFrame(boxAround(points)))));
  return points;
}
