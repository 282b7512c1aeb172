import { describe, expect, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { inlinePool } from '@/engine/parallel/pool';
import { SceneBuilder } from '@/engine/scene/builder';
import { describeDrawn } from '@/engine/scene/scene';
import { viewSchema } from '@/engine/scene/view';
import { storeGraph } from '@/engine/store/graph';
import { openEngine } from '@/test/engine';

const engine = await openEngine();
const { store } = (await engine.runner.run(engine.recipeFor({ steps: ['ring n=3'] }))).graph;

/** `pairs` lists the edges. The result makes scenes of the graph, and notes the size of all that is laid out. */
async function pictureOf(nodeCount, pairs, columns = {}) {
  const [sources, targets] = [0, 1].map((end) => Int32Array.from(pairs, (pair) => pair[end]));
  const nodes = Object.entries(columns).map(([name, values]) => ({
    name,
    title: name,
    origin: 'file',
    values,
  }));
  const graph = await storeGraph(store, {
    edges: { nodeCount, directed: false, sources, targets },
    columns: { nodes },
  });
  const laidOut = [];
  const builder = new SceneBuilder({
    compute: (job) => ({
      ...inlinePool.compute(job),
      async solo(kernel, input) {
        const output = await inlinePool.compute(job).solo(kernel, input);
        if (output.x) laidOut.push(output.x.length);
        return output;
      },
    }),
  });
  const inputFor = (view) => ({ graph, styled: [], view: viewSchema.parse(view) });
  const at = (place, { lit, ...view } = {}) =>
    builder.build({ ...inputFor({ place, ...view }), lit }, unwatched);
  return { at, laidOut, appearance: (place) => builder.appearance(inputFor({ place }), unwatched) };
}

const range = (count, start = 0) => Array.from({ length: count }, (_, index) => start + index);
const pathOf = (count) => range(count - 1).map((node) => [node, node + 1]);
const namesOf = ({ place }) => place.trail.map(({ name }) => name);

function overlaps({ nodes: { x, y, sizes } }) {
  return range(x.length).flatMap((a) =>
    range(a).filter((b) => !(Math.hypot(x[a] - x[b], y[a] - y[b]) > sizes[a] + sizes[b])),
  );
}

// Sixty stars, of 500, 520, … nodes. Each hub is its star's first node, and has edges to the hub before.
const SIZES = range(60).map((star) => 500 + 20 * star);
const HUBS = SIZES.map((_, star) => SIZES.slice(0, star).reduce((sum, size) => sum + size, 0));
const STAR_OF = SIZES.flatMap((size, star) => Array(size).fill(star));
const linksOf = (star) => Math.min(star, 1 + (star % 3));
const STARS = [
  ...STAR_OF.map((star, node) => [HUBS[star], node]).filter(([hub, node]) => hub !== node),
  ...HUBS.flatMap((hub, star) => Array(linksOf(star)).fill([hub, HUBS[star - 1]])),
];
const stars = () =>
  pictureOf(STAR_OF.length, STARS, { side: STAR_OF.map((star) => (star < 40 ? 'West' : 'East')) });

describe('a graph past the node budget', async () => {
  const { at, laidOut } = await stars();

  test('is shown as its planted communities, with no layout of the whole', async () => {
    const scene = await at();
    expect(scene.place.groups).toEqual(
      HUBS.map((hub, star) => ({ id: `${hub}`, name: `Around ${hub}`, count: SIZES[star] })),
    );
    expect(laidOut).toEqual([60]);
    expect(describeDrawn(scene)).toBe('Showing all 65,400 nodes as 60 groups, with 59 links between groups');
    expect((scene.nodes.sizes[59] / scene.nodes.sizes[0]) ** 2).toBeCloseTo(SIZES[59] / SIZES[0]);
    expect(overlaps(scene)).toEqual([]);
    const { sources, targets, rows } = scene.edges;
    for (const [link, row] of rows.entries()) {
      expect(targets[link]).toBe(sources[link] + 1);
      expect(scene.edgeShares[row] ** 2).toBeCloseTo(linksOf(targets[link]) / 3);
    }
    expect(scene.place.canSwitch).toBe(false);
    expect((await at({ show: 'nodes' })).place.kind).toBe('overview');
  });

  test('opens a community by any member, and another builder draws the same', async () => {
    const scene = await at({ open: ['700'] });
    expect([...scene.nodes.rows]).toEqual(range(520, 500));
    expect(scene.nodes.labels).toEqual(range(520, 500).map(String));
    const { sources, targets, rows } = scene.edges;
    const ends = Array.from(rows, (_, edge) => [sources, targets].map((end) => scene.nodes.rows[end[edge]]));
    expect(ends).toEqual(Array.from(rows, (row) => STARS[row]));
    expect(namesOf(scene)).toEqual(['Whole graph', 'Around 500']);
    expect(describeDrawn(scene)).toBe('Showing Around 500: 520 of 65,400 nodes and 519 edges among them');
    expect((await (await stars()).at({ open: ['700'] })).nodes).toEqual(scene.nodes);
  });

  test('goes only as far as the place still leads', async () => {
    expect(namesOf(await at({ open: ['gone'], around: ['gone'] }))).toEqual(['Whole graph']);
    expect(namesOf(await at({ open: ['700', '0'] }))).toEqual(['Whole graph', 'Around 500']);
  });

  test('takes the groups that colour it, and opens a large one as a further overview', async () => {
    const style = { color: 'side' };
    const { groups } = (await at(undefined, { style })).place;
    expect(groups).toMatchObject([
      { name: 'West', count: 35_600 },
      { name: 'East', count: 29_800 },
    ]);
    const east = await at({ open: [groups[1].id] }, { style });
    expect(east.place.groups.map(({ count }) => count)).toEqual(SIZES.slice(40));
    expect(east.legend.color.entries).toMatchObject([{ name: 'East', count: 29_800 }]);
    expect(new Set(east.nodes.colors)).toEqual(new Set([east.legend.color.entries[0].color]));
    expect(east.place.canSwitch).toBe(true);
  });

  test('brings in a neighbourhood, and says how much of it', async () => {
    const hub = await at({ open: ['0'], around: ['500'] });
    expect(namesOf(hub)).toEqual(['Whole graph', 'Around 0', 'Neighbours of 500']);
    expect(describeDrawn(hub)).toMatch(
      /^Showing 1 chosen node with 500 of 521 neighbours: 501 of 65,400 nodes/,
    );
    expect([...hub.nodes.rows]).toEqual(expect.arrayContaining([0, 500, 1020]));
    expect(describeDrawn(await at({ around: ['700'] }))).toMatch(/with 1 neighbour and 98 beyond: 100 of/);
  });

  test('shows a lit path node by node, and once left, by the groups that it crosses', async () => {
    const edges = [
      [0, 7],
      [500, 0],
      [500, 700],
    ].map(([a, b]) => STARS.findIndex(([s, t]) => s === a && t === b));
    const lit = { title: 'Path', nodes: [7, 0, 500, 700], edges };
    const litOf = (scene) => [...scene.nodes.rows].filter((_, node) => scene.lit.nodes[node]);
    const near = await at({ open: ['60000'] }, { lit });
    expect(litOf(near)).toEqual([0, 7, 500, 700]);
    expect([...near.edges.rows.slice(0, near.lit.edgeCount)]).toEqual(edges);
    const far = await at({ leftLit: near.place.lit.digest }, { lit });
    expect(litOf(far)).toEqual([0, 500]);
    expect([far.lit.edgeCount, far.edges.sources[0], far.edges.targets[0]]).toEqual([1, 0, 1]);
    expect(far.legend.lit).toEqual({ title: 'Path', nodeCount: 4, edgeCount: 3 });
  });
});

test.each([
  ['a star', () => range(59_999, 1).map((leaf) => [0, leaf]), /^Part 1 of 12$/],
  ['a path', () => pathOf(60_000), /^Around|groups near/],
  ['lone nodes', () => [], /^2,500 unlinked nodes$/],
  ['pairs', () => range(30_000).map((pair) => [2 * pair, 2 * pair + 1]), /^1,250 separate groups$/],
])('%s makes a few discs that hold every node and open as nodes', async (_, pairs, name) => {
  const { at } = await pictureOf(60_000, pairs());
  const scene = await at();
  const { groups } = scene.place;
  expect(groups.length).toBeLessThan(150);
  expect(groups.reduce((sum, { count }) => sum + count, 0)).toBe(60_000);
  expect(groups[0].name).toMatch(name);
  expect(overlaps(scene)).toEqual([]);
  const opened = await at({ open: [groups[0].id] });
  expect([opened.place.kind, opened.nodes.rows.length]).toEqual(['nodes', groups[0].count]);
});

test('a small graph is an overview only when asked, and exports still place every node', async () => {
  const { at, appearance } = await pictureOf(100, pathOf(100));
  const whole = await at();
  expect((await at({ show: 'overview' })).place).toMatchObject({ kind: 'overview', canSwitch: true });
  const { place } = await at({ open: ['50'] });
  expect(place.trail[0].place).toEqual({ show: 'overview' });
  expect((await appearance({ open: ['50'] })).x).toEqual(whole.nodes.x);
});

test('what a filter leaves of a huge graph is laid out alone', async () => {
  const steps = ['empty n=50001', 'filter nodes="id::INTEGER < 9"'];
  const { graph } = await engine.runner.run(engine.recipeFor({ steps }));
  const scene = await new SceneBuilder(inlinePool).build(
    { graph, styled: [], view: viewSchema.parse({}) },
    unwatched,
  );
  expect([graph.before.count('nodes'), scene.nodeCount, scene.layout.isKept]).toEqual([50_001, 9, false]);
});
