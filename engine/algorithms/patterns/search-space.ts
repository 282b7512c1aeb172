/**
 * A graph prepared for one pattern. Nodes are renumbered by rising degree, so that a symmetric pattern
 * is met from its quietest corner. Each link of the pattern gets the rows of exactly the neighbours that
 * suit it, so that the search itself knows nothing of directions and labels.
 */
import { membersOf, placesIn } from '@/engine/algorithms/groups';
import { buildArcs } from '@/engine/graph/arc-sort';
import { type Csr, distinctTranspose, type EdgeList, nodeCountOf } from '@/engine/graph/csr';
import { degreesOf } from '@/engine/graph/degrees';
import { arcBetween, NO_ARC } from '@/engine/graph/sorted';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedCopy, sharedInt32 } from '@/engine/parallel/memory';
import { ANY_LABEL, INWARD, JOINED, OUTWARD, type Plan } from './plan';

export interface SearchSpace {
  plan: Plan;
  /** The graph's own number for each node. */
  originals: Int32Array;
  /** Per position, the nodes with its label. */
  eligible: Int32Array[];
  /** rows[a][b], for each link to a later position: given a's node, those that can be b's. */
  rows: (Csr | undefined)[][];
  longestRow: number;
}

interface Request {
  edges: EdgeList;
  neighbors: Csr;
  plan: Plan;
  /** Per label, whether each node has it. */
  hasLabel: Uint8Array[];
}

function keepArcs({ offsets, targets }: Csr, keeps: (node: number, other: number) => boolean): Csr {
  const kept = { offsets: sharedInt32(offsets.length), targets: sharedInt32(targets.length) };
  for (let node = 0, size = 0; node < nodeCountOf(kept); node++) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (keeps(node, targets[arc])) kept.targets[size++] = targets[arc];
    }
    kept.offsets[node + 1] = size;
  }
  return kept;
}

function linkedRows(edges: EdgeList, link: number): Csr {
  if (link === JOINED) return distinctTranspose(buildArcs(edges, 'both'));
  const rows = distinctTranspose(buildArcs(edges, link & OUTWARD ? 'in' : 'out'));
  const isMutual = link & OUTWARD && link & INWARD;
  return isMutual ? keepArcs(rows, (node, other) => arcBetween(rows, other, node) !== NO_ARC) : rows;
}

export const searchSpace = defineKernel('search space', (request: Request): SearchSpace => {
  const { edges, neighbors, plan, hasLabel } = request;
  const degrees = degreesOf(neighbors);
  const originals = sharedCopy(membersOf({ of: degrees, count: edges.nodeCount }).targets);
  const numbers = placesIn(originals);
  const renumber = (ends: Int32Array) => ends.map((node) => numbers[node]);
  const renumbered = { ...edges, sources: renumber(edges.sources), targets: renumber(edges.targets) };
  const suits = (node: number, label: number) =>
    label === ANY_LABEL || hasLabel[label][originals[node]] === 1;

  const built = new Map<string, Csr>();
  function rowsFor(link: number, label: number): Csr {
    const key = `${link} ${label}`;
    const rows =
      built.get(key) ??
      (label === ANY_LABEL
        ? linkedRows(renumbered, link)
        : keepArcs(rowsFor(link, ANY_LABEL), (_, other) => suits(other, label)));
    built.set(key, rows);
    return rows;
  }

  const everyNode = numbers.map((_, node) => node);
  return {
    plan,
    originals,
    eligible: plan.labels.map((label) => sharedCopy(everyNode.filter((node) => suits(node, label)))),
    rows: plan.links.map((row, a) =>
      row.map((link, b) => (link && b > a ? rowsFor(link, plan.labels[b]) : undefined)),
    ),
    longestRow: degrees[originals[edges.nodeCount - 1]] ?? 0,
  };
});
