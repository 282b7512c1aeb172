/** Places an overview's discs: sized by membership, near those that they are most linked to, and never touching. */
import { forceLayout } from '@/engine/algorithms/layout/force';
import { boxAround, centre, FRAME, type Points, scaleToFrame } from '@/engine/algorithms/layout/points';
import { separate } from '@/engine/algorithms/layout/separate';
import { buildArcs } from '@/engine/graph/arc-sort';
import type { EdgeList } from '@/engine/graph/csr';
import { alone } from '@/engine/parallel/kernel';

/** The share of the frame that the discs cover. */
const COVER = 0.2;
const LARGEST_RADIUS = 85;
/** Large enough to click. */
const LEAST_RADIUS = 4;
const GAP = 9;
/** Nearly every two groups have some link, so only each one's strongest few say where it belongs. */
const LINKS_THAT_PULL = 2;
const ROUNDS = 40;
/** How far the discs are drawn towards the middle in each round, so that no outlier shrinks the rest. */
const PULL = 0.05;

/** The links, which come strongest first, that are among the strongest few of either end. */
export function backboneOf({ nodeCount, sources, targets }: EdgeList): number[] {
  const met = new Int32Array(nodeCount);
  return [...sources.keys()].filter(
    (link) => Math.min(met[sources[link]]++, met[targets[link]]++) < LINKS_THAT_PULL,
  );
}

function radiiOf(sizes: Int32Array): Float32Array {
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const unit = Math.min(
    Math.sqrt((COVER * FRAME.width * FRAME.height) / (Math.PI * total)),
    LARGEST_RADIUS / Math.sqrt(Math.max(...sizes)),
  );
  return Float32Array.from(sizes, (size) => Math.max(LEAST_RADIUS, unit * Math.sqrt(size)));
}

/** Draws in the discs that stick out of the oval that fills the frame. */
function drawIn({ x, y }: Points, radii: Float32Array): void {
  for (let disc = 0; disc < x.length; disc++) {
    const across = (Math.abs(x[disc]) + radii[disc]) / (FRAME.width / 2);
    const up = (Math.abs(y[disc]) + radii[disc]) / (FRAME.height / 2);
    if (across * across + up * up <= 1.2) continue;
    x[disc] *= 1 - PULL;
    y[disc] *= 1 - PULL;
  }
}

export function placeDiscs(sizes: Int32Array, links: EdgeList, seed: number) {
  const backbone = Int32Array.from(backboneOf(links));
  const endsOf = (ends: Int32Array) => backbone.map((link) => ends[link]);
  const edges = { ...links, sources: endsOf(links.sources), targets: endsOf(links.targets) };
  const start = forceLayout({ edges, graph: buildArcs(edges, 'both'), seed }, alone());
  const points = { x: Float64Array.from(start.x), y: Float64Array.from(start.y) };
  centre(points, scaleToFrame(boxAround(points)));

  const radii = radiiOf(sizes);
  const padded = radii.map((radius) => radius + GAP);
  for (let round = 0; round < ROUNDS; round++) {
    drawIn(points, radii);
    separate(points, padded);
  }
  return { x: new Float32Array(points.x), y: new Float32Array(points.y), radii };
}
