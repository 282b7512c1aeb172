import iterate from 'graphology-layout-forceatlas2/iterate.js';
import { expect, test } from 'vitest';
import { Random } from '@/engine/core/random';
import { buildArcs } from '@/engine/graph/arc-sort';
import { advanceAtlas, finishAtlas, startAtlas } from './atlas';
import { boxAround } from './points';

const USUAL = {
  scaling: 2,
  gravity: 1,
  strongGravity: false,
  linLog: false,
  dissuadeHubs: false,
  theta: 0,
  influence: 1,
};

/** A path with random chords in each of `pieces` components of 40 nodes. */
function start(settings = {}, pieces = 1) {
  const random = new Random(5);
  const pairs = Array.from({ length: pieces }, (_, piece) =>
    Array.from({ length: 100 }, (_, edge) =>
      (edge < 39 ? [edge, edge + 1] : [random.below(20), 20 + random.below(20)]).map(
        (node) => node + 40 * piece,
      ),
    ),
  ).flat();
  const [sources, targets] = [0, 1].map((end) => Int32Array.from(pairs, (pair) => pair[end]));
  const edges = { nodeCount: 40 * pieces, directed: true, sources, targets };
  const draw = (length) => Float64Array.from({ length }, () => 0.5 + 3 * random.fraction());
  const weights = draw(pairs.length);
  // On a rough grid, since our push is softened between nodes that nearly coincide.
  const points = {
    x: draw(edges.nodeCount).map((offset, node) => offset + 8 * (node % 7)),
    y: draw(edges.nodeCount).map((offset, node) => offset + 8 * Math.floor(node / 7)),
  };
  const input = { ...USUAL, ...settings, edges, graph: buildArcs(edges, 'both'), weights, start: points };
  return { input, simulation: startAtlas(input) };
}

/** graphology keeps ten numbers for a node: x, y, its force, its last force, its mass and three more. */
function graphologyForces({ edges, weights, ...settings }, { x, y }) {
  const nodes = new Float64Array(10 * x.length);
  for (let node = 0; node < x.length; node++) nodes.set([x[node], y[node], 0, 0, 0, 0, 1, 1], 10 * node);
  for (const node of [...edges.sources, ...edges.targets]) nodes[10 * node + 6]++;
  const links = [...weights].flatMap((weight, edge) => [
    10 * edges.sources[edge],
    10 * edges.targets[edge],
    weight,
  ]);
  const options = {
    scalingRatio: settings.scaling,
    gravity: settings.gravity,
    strongGravityMode: settings.strongGravity,
    linLogMode: settings.linLog,
    outboundAttractionDistribution: settings.dissuadeHubs,
    edgeWeightInfluence: settings.influence,
    slowDown: 1,
  };
  iterate(options, nodes, links);
  return Array.from(x, (_, node) => [nodes[10 * node + 2], nodes[10 * node + 3]]);
}

test.each([
  [{}, 0.002],
  [{ scaling: 50, gravity: 20 }, 0.002],
  [{ scaling: 50, strongGravity: true, gravity: 3 }, 0.002],
  [{ linLog: true, influence: 2 }, 0.002],
  [{ dissuadeHubs: true, influence: 0 }, 0.002],
  [{ theta: 0.5 }, 0.02],
])('forces are graphology’s with %o', (settings, tolerance) => {
  const { input, simulation } = start(settings);
  const { forces } = advanceAtlas(simulation, 1);
  const expected = graphologyForces(input, simulation.points);
  const total = (lengths) => lengths.reduce((sum, length) => sum + length);
  const error = total(expected.map(([x, y], node) => Math.hypot(x - forces.x[node], y - forces.y[node])));
  expect(error / total(expected.map(([x, y]) => Math.hypot(x, y)))).toBeLessThan(tolerance);
});

test('it settles, and a run in stretches is the same as a run in one', () => {
  const { simulation } = start({ theta: 0.3 });
  const whole = advanceAtlas(simulation, 300);
  expect(advanceAtlas(advanceAtlas(simulation, 113), 187).points).toEqual(whole.points);
  const strain = ({ forces }) => Math.hypot(...forces.x, ...forces.y);
  expect(strain(whole)).toBeLessThan(0.05 * strain(advanceAtlas(simulation, 1)));
});

test('components end side by side, even with no gravity', () => {
  const { x, y } = finishAtlas(advanceAtlas(start({ gravity: 0 }, 2).simulation, 100));
  const [a, b] = [0, 40].map((from) =>
    boxAround({ x: x.slice(from, from + 40), y: y.slice(from, from + 40) }),
  );
  const gap = Math.max(b.left - a.left - a.width, a.bottom - b.bottom - b.height);
  expect(gap).toBeGreaterThan(0);
  expect(gap).toBeLessThan(a.width);
});
