import { type Agreement, eachWithin, modularityWithin, sameGroups, withinTotal } from './agreement';

export const PEERS = ['igraph', 'NetworKit', 'graphology'] as const;
export type Peer = (typeof PEERS)[number];

export interface BenchKernel {
  /** Weft's operation. The peers' programs know the kernel by this name too. */
  op: string;
  /** The step's parameters, given the id of the node that searches start from. */
  params?(source: string): Record<string, string>;
  /** Whether it runs on the directed form of the graph. Left out, the graph is as it was given. */
  directed?: boolean;
  peers: readonly Peer[];
  agreement: Agreement;
  /** It searches from every node, so only small graphs get it. */
  isQuadratic?: boolean;
  /** It takes many seconds on a large graph, where only some contestants get it. */
  isSlow?: boolean;
  /** A second thread is meant to speed it up. */
  shouldScale?: boolean;
  /** Its answer is judged by modularity, which is then recorded. */
  findsCommunities?: boolean;
}

const NATIVE: Peer[] = ['igraph', 'NetworKit'];
const equal = eachWithin(0);
const close = eachWithin(1e-9);
const communities = {
  directed: false,
  agreement: modularityWithin(0.005),
  findsCommunities: true,
  isSlow: true,
};
const allPairs = { directed: false, peers: PEERS, agreement: close, isQuadratic: true, shouldScale: true };

export const KERNELS: BenchKernel[] = [
  { op: 'pagerank', peers: PEERS, agreement: withinTotal(1e-8) },
  { op: 'wcc', directed: false, peers: PEERS, agreement: sameGroups },
  { op: 'scc', directed: true, peers: PEERS, agreement: sameGroups },
  { op: 'bfs', params: (source) => ({ source }), peers: PEERS, agreement: equal },
  { op: 'sssp', params: (source) => ({ source, length: 'weight' }), peers: PEERS, agreement: equal },
  { op: 'core', directed: false, peers: PEERS, agreement: equal },
  {
    op: 'local_clustering',
    directed: false,
    peers: NATIVE,
    agreement: close,
    shouldScale: true,
    isSlow: true,
  },
  { op: 'louvain', peers: PEERS, ...communities },
  { op: 'leiden', peers: NATIVE, ...communities },
  { op: 'betweenness', ...allPairs },
  { op: 'closeness', ...allPairs },
];

/** Nodes times edges. At this size a peer's exact betweenness takes about ten seconds. */
export const MOST_QUADRATIC_WORK = 1e9;

/** graphology needs about 300 bytes an edge, and minutes for a larger graph. */
export const MOST_EDGES: Partial<Record<string, number>> = { graphology: 2e6 };
