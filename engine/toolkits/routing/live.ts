import { type Clustering, NO_CLUSTER } from './clustering';
import type { Router } from './cover';
import type { Gcpa } from './gcpa';
import type { Greedy } from './greedy';

/** The cluster for the query that starts at a place in the list of all queries' nodes. */
export type ClusterChoice = (nodes: Int32Array, from: number) => number;

export const fastChoice =
  ({ firstIndexed }: Clustering): ClusterChoice =>
  (nodes, from) =>
    firstIndexed[nodes[from]];

/** Reuses the covers of a cluster's parts, and leaves to greedy whatever they miss. */
export function live(choose: ClusterChoice, gcpa: Gcpa, greedy: Greedy): Router {
  const setAside = new Int32Array(greedy.longestQuery);
  return (nodes, from, to, cover) => {
    const cluster = choose(nodes, from);
    if (cluster === NO_CLUSTER) return greedy.cover(nodes, from, to, cover);
    let count = 0;
    for (let i = from; i < to; i++) {
      if (!cover.holds(nodes[i]) && !gcpa.reuse(cluster, nodes[i], cover)) setAside[count++] = nodes[i];
    }
    let left = 0;
    for (let i = 0; i < count; i++) if (!cover.holds(setAside[i])) setAside[left++] = setAside[i];
    if (left > 0) greedy.cover(setAside, 0, left, cover);
  };
}
