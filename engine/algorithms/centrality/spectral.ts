/**
 * Eigenvector centrality (Bonacich, 1972) and HITS (Kleinberg, 1999) by power iteration from a uniform
 * start, which also settles what the answer is when the leading eigenvalue is shared. Sums are taken
 * piece by piece, so they are the same on any number of threads.
 */
import { sum } from '@/engine/algorithms/sums';
import { nodeCountOf, type WeightedCsr } from '@/engine/graph/csr';
import { splitByArcs } from '@/engine/graph/pieces';
import { defineKernel, type Kernel, type Team } from '@/engine/parallel/kernel';
import { sharedFloat64 } from '@/engine/parallel/memory';
import type { Compute } from '@/engine/parallel/pool';
import { converge } from './converge';
import { pull } from './pull';

/** A round keeps this much of the old vector. That moves no eigenvector, and stops periodic graphs swinging. */
const KEPT = 0.25;

/** A vector that is multiplied by a matrix again and again. */
interface Iterate {
  arcs: WeightedCsr;
  bounds: Int32Array;
  scores: Float64Array;
  product: Float64Array;
  /** By piece: the product's sum, its sum of squares, its dot product with the scores, and their change. */
  totals: Float64Array;
  squares: Float64Array;
  overlaps: Float64Array;
  changes: Float64Array;
}

function newIterate(arcs: WeightedCsr, start: number): Iterate {
  const bounds = splitByArcs(arcs);
  const byPiece = () => sharedFloat64(bounds.length - 1);
  return {
    arcs,
    bounds,
    scores: sharedFloat64(nodeCountOf(arcs)).fill(start),
    product: sharedFloat64(nodeCountOf(arcs)),
    totals: byPiece(),
    squares: byPiece(),
    overlaps: byPiece(),
    changes: byPiece(),
  };
}

function multiply(iterate: Iterate, vector: Float64Array, piece: number): void {
  const { arcs, bounds, scores, product } = iterate;
  let total = 0;
  let squares = 0;
  let overlap = 0;
  for (let node = bounds[piece], end = bounds[piece + 1]; node < end; node++) {
    const pulled = pull(arcs, vector, node);
    product[node] = pulled;
    total += pulled;
    squares += pulled * pulled;
    overlap += pulled * scores[node];
  }
  iterate.totals[piece] = total;
  iterate.squares[piece] = squares;
  iterate.overlaps[piece] = overlap;
}

function blend({ bounds, scores, product, changes }: Iterate, piece: number, ofNew: number, ofOld: number) {
  let change = 0;
  for (let node = bounds[piece], end = bounds[piece + 1]; node < end; node++) {
    const blended = ofNew * product[node] + ofOld * scores[node];
    // Scores that die away would otherwise linger as subnormal numbers, which are very slow.
    const score = blended < 1e-150 ? 0 : blended;
    change += Math.abs(score - scores[node]);
    scores[node] = score;
  }
  changes[piece] = change;
}

const eigenvectorKernel = defineKernel('eigenvector', (iterate: Iterate, team) => {
  const pieces = iterate.changes.length;
  return converge(team, iterate.arcs, () => {
    team.share(pieces, (piece) => multiply(iterate, iterate.scores, piece));
    const length = Math.sqrt(sum(iterate.squares));
    if (length === 0) return 0;
    const blendedLength = Math.sqrt(1 + KEPT * KEPT + (2 * KEPT * sum(iterate.overlaps)) / length);
    team.share(pieces, (piece) => blend(iterate, piece, 1 / (length * blendedLength), KEPT / blendedLength));
    return sum(iterate.changes);
  });
});

/** Replaces the scores with the matrix times `vector`, scaled to sum to 1. */
function replace(team: Team, iterate: Iterate, vector: Float64Array): number {
  const pieces = iterate.changes.length;
  team.share(pieces, (piece) => multiply(iterate, vector, piece));
  const total = sum(iterate.totals);
  if (total === 0) return 0;
  team.share(pieces, (piece) => blend(iterate, piece, 1 / total, 0));
  return sum(iterate.changes);
}

const hitsKernel = defineKernel('hits', ([authorities, hubs]: [Iterate, Iterate], team) =>
  converge(
    team,
    hubs.arcs,
    () => replace(team, authorities, hubs.scores) + replace(team, hubs, authorities.scores),
  ),
);

/** With a single piece, other threads would only wait at the barriers. */
function runOn<Input, Output>(
  compute: Compute,
  { changes }: Iterate,
  kernel: Kernel<Input, Output>,
  input: Input,
) {
  return changes.length > 1 ? compute.team(kernel, input) : compute.solo(kernel, input);
}

export async function eigenvector(compute: Compute, incoming: WeightedCsr) {
  const iterate = newIterate(incoming, 1 / Math.sqrt(nodeCountOf(incoming)));
  return { scores: iterate.scores, ...(await runOn(compute, iterate, eigenvectorKernel, iterate)) };
}

export async function hits(compute: Compute, incoming: WeightedCsr, outgoing: WeightedCsr) {
  const authorities = newIterate(incoming, 1 / nodeCountOf(incoming));
  const hubs = newIterate(outgoing, 1 / nodeCountOf(outgoing));
  const outcome = await runOn(compute, hubs, hitsKernel, [authorities, hubs]);
  return { hub: hubs.scores, authority: authorities.scores, ...outcome };
}
