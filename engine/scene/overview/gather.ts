/** Brings any number of communities down to as many groups as one picture can tell apart. */
import { type Grouping, groupSizes } from '@/engine/algorithms/groups';
import { topRows } from '@/engine/algorithms/top';
import { type Csr, nodeCountOf } from '@/engine/graph/csr';
import { sharedInt32 } from '@/engine/parallel/memory';

/**
 * `one` is a single community. The next three gather small ones: those with links to others, those with
 * none, and lone nodes. A `slice` is an arbitrary share of a graph that has no communities.
 */
export type GroupKind = 'one' | 'small' | 'apart' | 'lone' | 'slice';

export interface Gathered {
  /** Each node's place in `groups`. */
  of: Int32Array;
  /** `parts` counts the communities in each. */
  groups: { kind: GroupKind; parts: number }[];
}

const MOST_ALONE = 120;
/** Among many communities, one with less than this share of the nodes would be a speck. */
const LEAST_SHARE = 1 / 500;
/** What is gathered or sliced is cut into about this many groups at most. */
const MOST_BUNDLES = 24;
const SLICE_SIZE = 5000;

/** Every node once, depth first, so that a run of the order tends to hang together. */
function walkOrder(graph: Csr): Int32Array {
  const { offsets, targets } = graph;
  const order = new Int32Array(nodeCountOf(graph));
  const stack = new Int32Array(order.length);
  const isMet = new Uint8Array(order.length);
  for (let root = 0, listed = 0; root < order.length; root++) {
    if (isMet[root]) continue;
    isMet[root] = 1;
    stack[0] = root;
    for (let height = 1; height > 0; ) {
      const node = stack[--height];
      order[listed++] = node;
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        if (!isMet[targets[arc]]) stack[height++] = targets[arc];
        isMet[targets[arc]] = 1;
      }
    }
  }
  return order;
}

/** Equal shares of a graph of two nodes or more. */
export function slice(graph: Csr): Gathered {
  const order = walkOrder(graph);
  const count = Math.min(MOST_BUNDLES, Math.max(2, Math.ceil(order.length / SLICE_SIZE)));
  const of = sharedInt32(order.length);
  for (let place = 0; place < order.length; place++) {
    of[order[place]] = Math.floor((place * count) / order.length);
  }
  return { of, groups: Array.from({ length: count }, () => ({ kind: 'slice', parts: 1 })) };
}

/** `links` is the graph of the communities. Those that the user chose are kept apart wherever there is room. */
export function gather(communities: Grouping, links: Csr, areChosen: boolean): Gathered {
  const nodeCount = communities.of.length;
  const sizes = groupSizes(communities);
  const poolOf = (community: number): GroupKind => {
    if (links.offsets[community + 1] > links.offsets[community]) return 'small';
    return sizes[community] > 1 ? 'apart' : 'lone';
  };
  const standsAlone = (community: number) =>
    communities.count <= MOST_ALONE
      ? areChosen || poolOf(community) !== 'lone'
      : sizes[community] > Math.max(1, LEAST_SHARE * nodeCount);

  const groupOf = new Int32Array(communities.count).fill(-1);
  const groups: Gathered['groups'] = [];
  for (const community of topRows(sizes, MOST_ALONE).filter(standsAlone)) {
    groupOf[community] = groups.push({ kind: 'one', parts: 1 }) - 1;
  }

  const rest = walkOrder(links).filter((community) => groupOf[community] < 0);
  for (const kind of ['small', 'apart', 'lone'] as const) {
    const pool = rest.filter((community) => poolOf(community) === kind);
    // What has no links shows nothing more for being cut up, unless it is all that there is.
    const isCut = kind === 'small' || pool.length === communities.count;
    const capacity = isCut ? nodeCount / MOST_BUNDLES : nodeCount;
    let filled = capacity;
    for (const community of pool) {
      if (filled >= capacity) {
        groups.push({ kind, parts: 0 });
        filled = 0;
      }
      groupOf[community] = groups.length - 1;
      groups[groups.length - 1].parts++;
      filled += sizes[community];
    }
  }

  const of = sharedInt32(nodeCount);
  for (let node = 0; node < nodeCount; node++) of[node] = groupOf[communities.of[node]];
  return { of, groups: groups.map(({ kind, parts }) => ({ kind: parts === 1 ? 'one' : kind, parts })) };
}
