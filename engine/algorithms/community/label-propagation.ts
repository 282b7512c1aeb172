/**
 * Label propagation (Raghavan, Albert and Kumara, 2007): each node takes the commonest label at the far
 * ends of its arcs. The synchronous form is LDBC Graphalytics' CDLP. A node can only change its mind
 * when a neighbour takes a label other than its own, so no other node is asked again.
 */
import { Random } from '@/engine/core/random';
import type { Csr } from '@/engine/graph/csr';
import { splitByArcs } from '@/engine/graph/pieces';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedCopy, sharedInt32, sharedUint8 } from '@/engine/parallel/memory';
import type { Compute } from '@/engine/parallel/pool';
import { Ballot, NO_LABEL } from './ballot';

interface Options {
  /** Every edge as an arc at both ends. */
  graph: Csr;
  /** Each node's first label, below the number of nodes, or `NO_LABEL`. */
  start: Int32Array;
  iterations: number;
  synchronous: boolean;
  randomTies: boolean;
  seed: number;
}

interface Election extends Options {
  labels: Int32Array;
  /** The labels after this round. */
  chosen: Int32Array;
  isDue: Uint8Array;
  /** Holds the latest round in which a label changed. */
  lastChange: Int32Array;
}

/** Each node keeps one random order of the labels, since drawing every tie afresh would never settle. */
function saltOf({ randomTies, seed }: Election, node: number): number {
  return randomTies ? Math.imul(node ^ Math.imul(seed, 0x85ebca6b), 0x9e3779b1) | 1 : 0;
}

function choose(election: Election, ballot: Ballot, node: number): void {
  const { graph, labels, chosen, isDue } = election;
  isDue[node] = 0;
  for (let arc = graph.offsets[node], end = graph.offsets[node + 1]; arc < end; arc++) {
    ballot.add(labels[graph.targets[arc]]);
  }
  const winner = ballot.close(saltOf(election, node));
  if (winner !== NO_LABEL) chosen[node] = winner;
}

/** Makes the node's choice its label, and says whether that is a change. */
function adopt({ graph: { offsets, targets }, labels, chosen, isDue }: Election, node: number): boolean {
  const label = chosen[node];
  if (label === labels[node]) return false;
  labels[node] = label;
  for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
    if (chosen[targets[arc]] !== label) isDue[targets[arc]] = 1;
  }
  return true;
}

function chooseAll(election: Election, ballot: Ballot, first: number, end: number): void {
  for (let node = first; node < end; node++) if (election.isDue[node]) choose(election, ballot, node);
}

function adoptAll(election: Election, first: number, end: number): boolean {
  let hasChanged = false;
  for (let node = first; node < end; node++) if (adopt(election, node)) hasChanged = true;
  return hasChanged;
}

const together = defineKernel('synchronous label propagation', (election: Election, team) => {
  const { iterations, lastChange } = election;
  const bounds = splitByArcs(election.graph);
  const ballot = new Ballot(election.labels.length);
  for (let round = 1; round <= iterations && lastChange[0] === round - 1; round++) {
    team.share(bounds.length - 1, (piece) => chooseAll(election, ballot, bounds[piece], bounds[piece + 1]));
    team.share(bounds.length - 1, (piece) => {
      if (adoptAll(election, bounds[piece], bounds[piece + 1])) lastChange[0] = round;
    });
    team.progress(round / iterations);
  }
});

const inTurn = defineKernel('asynchronous label propagation', (election: Election, team) => {
  const { iterations, lastChange, isDue } = election;
  const random = new Random(election.seed);
  const ballot = new Ballot(isDue.length);
  for (let round = 1; round <= iterations && lastChange[0] === round - 1; round++) {
    for (const node of random.permutation(isDue.length)) {
      if (!isDue[node]) continue;
      choose(election, ballot, node);
      if (adopt(election, node)) lastChange[0] = round;
    }
    team.progress(round / iterations);
  }
});

export async function propagateLabels(compute: Compute, options: Options) {
  const { start, iterations } = options;
  const [labels, chosen] = [sharedCopy(start), sharedCopy(start)];
  const isDue = sharedUint8(start.length).fill(1);
  const election = { ...options, labels, chosen, isDue, lastChange: sharedInt32(1) };
  await (options.synchronous ? compute.team(together, election) : compute.solo(inTurn, election));
  const isSettled = election.lastChange[0] < iterations;
  return { labels, isSettled, rounds: Math.min(election.lastChange[0] + 1, iterations) };
}
