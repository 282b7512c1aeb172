import { modularity } from '@/engine/algorithms/community/modularity';
import { rmat } from '@/engine/algorithms/generators/rmat';
import { compact } from '@/engine/algorithms/groups';
import { sum } from '@/engine/algorithms/sums';
import { countOf, formatNumber } from '@/engine/core/words';
import type { EdgeList } from '@/engine/graph/csr';
import { alone } from '@/engine/parallel/kernel';
import { inlinePool } from '@/engine/parallel/pool';
import { storeGraph } from '@/engine/store/graph';
import { graphologyPeers, toGraphology } from './graphology';
import { markdownTable, milliseconds } from './markdown';
import type { Bench } from './suite';
import { time } from './timing';
import { timeStep } from './weft';

/** How the two answers compare. A ratio between answers that differ would mean nothing, so this throws. */
function compare(edges: EdgeList, op: string, ours: Float64Array, theirs: Float64Array): string {
  if (op === 'louvain') {
    const [own, peer] = [ours, theirs].map((groups) =>
      modularity({ edges, grouping: compact(new Int32Array(groups)), resolution: 1 }, alone()),
    );
    if (own < peer - 0.005) throw new Error(`Weft's modularity is ${own}, and graphology's ${peer}`);
    return `modularity ${formatNumber(own)} against ${formatNumber(peer)}`;
  }
  const difference = sum(ours.map((value, node) => Math.abs(value - theirs[node])));
  if (!(difference < 1e-8)) throw new Error(`The answers for ${op} differ by ${difference}`);
  return 'equal within 1e-8 in total';
}

/** Three everyday steps beside graphology. */
export async function core({ store, pool, threads }: Bench): Promise<void> {
  const edges = rmat({ scale: 16, edgeFactor: 18, directed: false, seed: 1 }, alone());
  const graph = await storeGraph(store, { edges });

  const ours = [];
  for (const op of ['pagerank', 'local_clustering', 'louvain']) {
    ours.push({ op, single: await timeStep(graph, op, inlinePool), pooled: await timeStep(graph, op, pool) });
  }

  // Built last, so that collecting its millions of objects is not charged to Weft.
  const peerGraph = toGraphology(edges);
  const rows: string[][] = [];
  for (const { op, single, pooled } of ours) {
    let peerCells = ['none', '', ''];
    if (op in graphologyPeers) {
      const peer = await time(() => graphologyPeers[op](peerGraph));
      const theirs = pooled.answer.map((_, node) => peer.answer[node]);
      peerCells = [
        milliseconds(peer.ms),
        `${(peer.ms / pooled.ms).toFixed(1)}×`,
        compare(edges, op, pooled.answer, theirs),
      ];
    }
    rows.push([op, milliseconds(single.ms), milliseconds(pooled.ms), ...peerCells]);
  }

  console.log(
    `R-MAT, ${countOf(edges.nodeCount, 'node')} and ${countOf(edges.sources.length, 'edge')}, undirected\n`,
  );
  console.log(
    markdownTable(
      ['Step', 'Weft, 1 thread', `Weft, ${threads} threads`, 'graphology', 'Ratio', 'Answers'],
      rows,
    ),
  );
}
