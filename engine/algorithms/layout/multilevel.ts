/**
 * Lays out one connected graph from coarse to fine (Hu, 2005). In a graph where everything is a few hops
 * from everything, plain forces give a hairball, so there the edges between communities pull less.
 */
import { sum } from '@/engine/algorithms/sums';
import type { Random } from '@/engine/core/random';
import { type Csr, nodeCountOf } from '@/engine/graph/csr';
import { degreesOf } from '@/engine/graph/degrees';
import { coarsen, type Level } from './coarsen';
import { newPoints, type Points, rangeOf } from './points';
import { relax } from './relax';
import { classicalScaling } from './scaling';
import { hopsFrom } from './walks';

const MOST_ROUNDS = 300;
/** A level gets this many rounds over the root of its size: the finer it is, the better it starts. */
const ROUNDS_SCALE = 5000;
const SAMPLED_NODES = 4;
const GRAVITY = 0.12;
/** Keeps a tree's branches from flying far apart. Rings and meshes have no leaves, and would buckle. */
const BRANCH_GRAVITY = 0.8;
/** A round spends about as long on one node as on this many arcs. */
const ARCS_PER_NODE = 100;

/** 0 for rings, meshes and trees, whose shape is their structure; 1 for social networks. */
function tangleOf(graph: Csr, random: Random): number {
  const count = nodeCountOf(graph);
  const [leastDegree, mostDegree] = rangeOf(degreesOf(graph));
  if (leastDegree === mostDegree) return 0;
  let hops = 0;
  for (let sample = 0; sample < SAMPLED_NODES; sample++) {
    hops += sum(new Float64Array(hopsFrom(graph, random.below(count))));
  }
  const binaryDigits = 32 - Math.clz32(count);
  const stretch = hops / (SAMPLED_NODES * count * binaryDigits);
  return Math.min(1, Math.max(0, (0.88 - stretch) / 0.45));
}

function leafShare(graph: Csr): number {
  return degreesOf(graph).filter((degree) => degree === 1).length / nodeCountOf(graph);
}

function finestLevel(graph: Csr, communityOf: Int32Array, bridgeWeight: number): Level {
  const { offsets, targets } = graph;
  const weights = new Float64Array(targets.length);
  const masses = new Float64Array(communityOf.length);
  for (let node = 0; node < masses.length; node++) {
    masses[node] = 1;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      weights[arc] = communityOf[targets[arc]] === communityOf[node] ? 1 : bridgeWeight;
      masses[node] += weights[arc];
    }
  }
  return { graph: { offsets, targets, weights }, masses, communityOf };
}

/** Starts each node at its parent, drawn towards its neighbours' parents so that siblings keep their order. */
function inherit({ graph, masses }: Level, parentOf: Int32Array, coarse: Float64Array): Float64Array {
  return masses.map((_, node) => {
    let total = 0;
    let weight = 0;
    for (let arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
      total += graph.weights[arc] * coarse[parentOf[graph.targets[arc]]];
      weight += graph.weights[arc];
    }
    return (coarse[parentOf[node]] + total / weight) / 2;
  });
}

/** Parts nodes that share a spot, each by about the room that its mass will take. */
function scatter({ x, y }: Points, masses: Float64Array, random: Random): void {
  for (let node = 0; node < x.length; node++) {
    const room = Math.sqrt(masses[node]);
    x[node] += room * (random.fraction() - random.fraction());
    y[node] += room * (random.fraction() - random.fraction());
  }
}

const costOf = ({ graph, masses }: Level) => masses.length + graph.targets.length / ARCS_PER_NODE;

/** `effort` is how many node moves each level may take, which bounds the time on any graph. */
export function layOutConnected(
  graph: Csr,
  communityOf: Int32Array,
  effort: number,
  random: Random,
  report: (fraction: number) => void,
): Points {
  const tangle = tangleOf(graph, random);
  const weakest = Math.min(1, 0.04 + 30 / communityOf.length);
  const bridgeWeight = weakest + (1 - weakest) * (1 - tangle) * (1 - tangle);
  const levels = coarsen(finestLevel(graph, communityOf, bridgeWeight), random);
  const gravity = Math.max(
    GRAVITY * tangle * tangle,
    (BRANCH_GRAVITY * leafShare(graph)) / Math.sqrt(communityOf.length),
  );
  const roundsOf = (level: Level) =>
    Math.floor(Math.min(MOST_ROUNDS, ROUNDS_SCALE / Math.sqrt(costOf(level)), effort / costOf(level)));
  const work = levels.reduce((total, level) => total + roundsOf(level) * costOf(level), 0);
  const span = Math.sqrt(sum(levels[0].masses));
  let done = 0;
  let points = newPoints(0);
  for (const level of levels) {
    const { parentOf, masses } = level;
    if (parentOf) {
      points = { x: inherit(level, parentOf, points.x), y: inherit(level, parentOf, points.y) };
    } else {
      const { x, y } = classicalScaling(level.graph, random);
      const scale = span * masses.length;
      points = { x: x.map((value) => value * scale), y: y.map((value) => value * scale) };
    }
    scatter(points, masses, random);
    const settings = { rounds: roundsOf(level), gravity, longestStep: span };
    relax(level, points, settings, () => {
      done += costOf(level);
      report(done / work);
    });
  }
  return points;
}
