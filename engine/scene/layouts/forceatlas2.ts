import { advanceAtlas, finishAtlas, type Simulation, startAtlas } from '@/engine/algorithms/layout/atlas';
import { fitToFrame, forceLayout, positionsOf } from '@/engine/algorithms/layout/force';
import { removeOverlaps } from '@/engine/algorithms/layout/overlaps';
import { InputError } from '@/engine/core/errors';
import { Random } from '@/engine/core/random';
import { formatNumber } from '@/engine/core/words';
import { choice, flag, integer, number, seed, weight } from '@/engine/operations/parameters';
import { defineKernel } from '@/engine/parallel/kernel';
import { readAmounts } from '@/engine/store/arrays';
import { defineLayout } from './declaration';
import { radiiBy, shapeOf, size } from './inputs';

const OVERLAP_LIMIT = 10_000;
/** In pixels, around each node. */
const GAP = 0.4;
/** Node moves between checkpoints, which is about all that Stop can lose. */
const SLICE = 100_000;
/** Where the iterations begin and end in the progress shown. */
const [BEGUN, ENDED] = [0.1, 0.95];

const startKernel = defineKernel('start ForceAtlas2', startAtlas);
const advanceKernel = defineKernel(
  'advance ForceAtlas2',
  (input: { state: Simulation; count: number }, team) => {
    let done = 0;
    return advanceAtlas(input.state, input.count, () => team.progress(++done / input.count));
  },
);
const finishKernel = defineKernel(
  'finish ForceAtlas2',
  (input: { state: Simulation; radii?: Float32Array }) => {
    if (!input.state.points.x.every(Number.isFinite)) {
      throw new InputError('The weights are too large for ForceAtlas2. Lower their influence.');
    }
    const points = finishAtlas(input.state);
    fitToFrame(points);
    if (input.radii)
      removeOverlaps(
        points,
        input.radii.map((radius) => radius + GAP),
      );
    return positionsOf(points);
  },
);

function scattered(count: number, random: Random) {
  const draw = () => new Float64Array(count).map(() => random.fraction());
  return { x: draw(), y: draw() };
}

export const forceAtlas2 = defineLayout({
  id: 'forceatlas2',
  title: 'ForceAtlas2',
  sentence: 'Simulates springs and repulsion, with the settings known from Gephi.',
  parameters: {
    scaling: number({
      label: 'Scaling',
      help: 'How hard nodes push each other away, against gravity.',
      min: 0.001,
      max: 100_000,
    }).default(2),
    gravity: number({
      label: 'Gravity',
      help: 'How hard nodes are drawn to the middle of their component.',
      min: 0,
      max: 100_000,
    }).default(1),
    strong_gravity: flag({
      label: 'Strong gravity',
      help: 'Gravity grows with distance, which gives a round, compact picture.',
    }).default(false),
    linlog: flag({
      label: 'LinLog',
      help: 'Edges pull by the logarithm of their length, which makes communities tighter.',
    }).default(false),
    dissuade_hubs: flag({
      label: 'Dissuade hubs',
      help: 'Shares each node’s pull among its edges, which sends nodes with many outgoing edges outwards.',
    }).default(false),
    no_overlap: flag({
      label: 'No overlap',
      help: `Moves nodes apart at the end, in graphs of up to ${formatNumber(OVERLAP_LIMIT)} nodes.`,
    }).default(true),
    weight,
    iterations: integer({ label: 'Iterations', help: 'How long it runs.', min: 0, max: 100_000 }).default(
      300,
    ),
    influence: number({
      label: 'Weight influence',
      help: 'The power to which weights are raised. 0 ignores them.',
      min: 0,
      max: 10,
      advanced: true,
    }).default(1),
    theta: number({
      label: 'Barnes–Hut theta',
      help: 'Higher is quicker and rougher. 0 measures every pair of nodes.',
      min: 0,
      max: 2,
      advanced: true,
    }).default(1.2),
    start: choice({
      label: 'Start from',
      help: 'The Force layout is already untangled, so fewer iterations are needed.',
      options: { force: 'The Force layout', random: 'Random positions' },
      advanced: true,
    }).default('force'),
    size,
    seed,
  },
  async run(context, settings) {
    const { graph, compute, checkpoint, during } = context;
    const { iterations, scaling, gravity, theta, influence } = settings;
    const nodeCount = graph.count('nodes');
    const { strong_gravity: strongGravity, linlog: linLog, dissuade_hubs: dissuadeHubs } = settings;
    const forces = { scaling, gravity, theta, influence, strongGravity, linLog, dissuadeHubs };
    const column = settings.weight ? graph.column('edges', settings.weight) : undefined;
    const key = JSON.stringify([graph.shapeKey, forces, column, settings.start, settings.seed]);

    async function begin() {
      const shape = await shapeOf(context);
      const weights = column && (await readAmounts(graph, 'edges', column));
      const start =
        settings.start === 'force'
          ? await during(0, BEGUN).solo(forceLayout, { ...shape, seed: settings.seed })
          : scattered(nodeCount, new Random(settings.seed));
      return compute.solo(startKernel, { ...shape, ...forces, weights, start });
    }

    const reached =
      checkpoint.reached?.key === key && checkpoint.reached.iterations <= iterations && checkpoint.reached;
    let state = reached ? (reached.state as Simulation) : await begin();
    const progressAt = (done: number) => BEGUN + ((ENDED - BEGUN) * done) / iterations;
    for (let done = reached ? reached.iterations : 0; done < iterations; ) {
      const count = Math.min(iterations - done, Math.ceil(SLICE / nodeCount));
      state = await during(progressAt(done), progressAt(done + count)).solo(advanceKernel, { state, count });
      done += count;
      checkpoint.reached = { key, iterations: done, state };
      checkpoint.soFar = { iterations: done };
    }
    checkpoint.soFar = { no_overlap: false };

    const isTooLarge = settings.no_overlap && nodeCount > OVERLAP_LIMIT;
    const radii = settings.no_overlap && !isTooLarge ? await radiiBy(context, settings.size) : undefined;
    return {
      ...(await during(ENDED, 1).solo(finishKernel, { state, radii })),
      note: isTooLarge ? `Overlaps are removed only up to ${formatNumber(OVERLAP_LIMIT)} nodes.` : undefined,
    };
  },
});
