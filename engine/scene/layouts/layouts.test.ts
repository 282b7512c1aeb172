import { expect, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { inlinePool } from '@/engine/parallel/pool';
import { drawPicture } from '@/engine/pictures/svg';
import { SceneBuilder } from '@/engine/scene/builder';
import { viewSchema } from '@/engine/scene/view';
import { readIds } from '@/engine/store/rows';
import { openEngine } from '@/test/engine';
import { LAYOUT_KINDS } from './kinds';
import { bandOf, PROJECTIONS } from './projections';
import { parseLayout } from './text';

const engine = await openEngine();

const files = {
  'nodes.csv': `id,zone,Lat,stop_lng,people
london,old,51.5,-0.1,10
paris,old,48.9,2.4,100
rome,old,41.9,12.5,1000
oslo,new,59.9,10.8,0
atlantis,new,,,
lisbon,new,38.7,-9.1,50`,
  'edges.csv':
    'source,target,weight\nlondon,paris,1\nparis,rome,2\nlondon,oslo,-3\nrome,atlantis,4\nlondon,rome,5',
};

/** The scene, with `at` for each node's position by its id. */
async function draw(layout, request = {}, builder = new SceneBuilder(inlinePool), job = unwatched) {
  const { stored: graph } = await engine.run({ files, options: { directed: true }, ...request });
  const view = viewSchema.parse({ layout: typeof layout === 'string' ? parseLayout(layout) : layout });
  const scene = await builder.build({ graph, styled: [], view }, job);
  const { rows, x, y, sizes } = scene.nodes;
  const ids = await readIds(graph, rows);
  return { ...scene, at: Object.fromEntries(ids.map((id, node) => [id, { x: x[node], y: y[node] }])), sizes };
}

const generated = (...steps) => ({ files: {}, steps });
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

test.each(LAYOUT_KINDS)(
  '%s places every node, the same each time, down to one node and none',
  async (kind) => {
    const { at, layout } = await draw(kind);
    expect(layout.fault).toBe(kind === 'file' ? 'The file gives its nodes no x and y.' : undefined);
    expect(
      new Set(
        Object.values(at)
          .map(({ x, y }) => x + Math.PI * y)
          .filter(Number.isFinite),
      ).size,
    ).toBe(6);
    expect((await draw(kind)).at).toEqual(at);
    const lone = await draw(`${kind} afresh=true`, { steps: [`filter nodes="id = 'rome'"`] });
    expect(apart(lone.at.rome, { x: 0, y: 0 })).toBeLessThan(300);
    expect((await draw(`${kind} afresh=true`, { steps: ['filter nodes="1 = 0"'] })).at).toEqual({});
  },
);

test('filters and edits move no node and cost no layout, until what is shown is laid out', async () => {
  const builder = new SceneBuilder(inlinePool);
  const recipe = engine.recipeFor({ files });
  const whole = await draw('force');
  const filter = `filter nodes="id <> 'london'"`;
  const steps = ['degree', filter, 'pagerank', 'filter edges="weight > 2"'];
  const { london: _, ...others } = whole.at;
  const filtered = await draw('force', { steps });
  expect(filtered.at).toEqual(others);
  expect(filtered.layout).toEqual({ ...whole.layout, isKept: true });
  expect((await draw('force afresh=true', { steps })).at).not.toEqual(others);

  const reports = [];
  for (const least of [0, 2, 4]) {
    const step = { op: 'filter', params: { edges: `weight > ${least}` }, enabled: true };
    const { graph } = await engine.runner.run({ ...recipe, steps: [step] });
    const job = { ...unwatched, progress: () => reports.push(least) };
    await builder.build({ graph, styled: [], view: viewSchema.parse({}) }, job);
  }
  expect(new Set(reports)).toEqual(new Set([0]));

  const edit = { op: 'edit', params: { changes: [['add_edge', 'oslo', 'bergen']] }, enabled: true };
  const { graph } = await engine.runner.run({
    ...engine.recipeFor({ files, options: { directed: true } }),
    steps: [edit],
  });
  const { x, y } = (await builder.build({ graph, styled: [], view: viewSchema.parse({}) }, unwatched)).nodes;
  expect(x.slice(0, 6)).toEqual(whole.nodes.x);
  expect(apart({ x: x[6], y: y[6] }, whole.at.oslo)).toBeLessThan(40);
});

test('a column made after a filter lays out the graph that has it', async () => {
  const { layout } = await draw('pack group=degree', { steps: [`filter nodes="id <> 'oslo'"`, 'degree'] });
  expect(layout).toMatchObject({ kind: 'pack', isKept: false, fault: undefined });
});

test.each([
  ['pack group=gone', 'The nodes have no column "gone".'],
  ['columns x=zone', 'Column "zone" does not hold numbers.'],
  ['forceatlas2 weight=weight', 'a negative value, -3, on the edge from "london" to "oslo"'],
  [{ kind: 'forceatlas2', iterations: 1e9 }, 'Iterations must be a whole number from 0 to 100,000'],
])('%o falls back and says why', async (wanted, fault) => {
  const { layout, at } = await draw(wanted);
  expect(layout).toMatchObject({ kind: 'force', fault: expect.stringContaining(fault) });
  expect(at).toEqual((await draw('auto')).at);
});

test('the flag’s text is checked', () => {
  expect(parseLayout('columns x="a b" log_y=true')).toEqual({ kind: 'columns', x: 'a b', log_y: true });
  expect(() => parseLayout('layerd')).toThrow(/Did you mean.*layered/);
  expect(() => parseLayout('layered direction=up')).toThrow('direction must be one of down, right');
  expect(() => parseLayout('circular seed=2')).toThrow('no parameter "seed"');
});

test.each(['forceatlas2 iterations=60', 'pack'])('%s leaves no two nodes overlapping', async (layout) => {
  const { at, sizes } = await draw(layout, generated('barabasi_albert n=300 m=3'));
  const points = Object.values(at);
  const clashes = points.filter((a, i) => points.some((b, j) => j < i && apart(a, b) < sizes[i] + sizes[j]));
  expect(clashes).toEqual([]);
});

test('Stop leaves the iterations done so far, which a fresh run of that many repeats', async () => {
  const builder = new SceneBuilder(inlinePool);
  const { stored: graph } = await engine.run(generated('barabasi_albert n=1000 m=2'));
  const build = (on, layout, job = unwatched) =>
    on.build({ graph, styled: [], view: viewSchema.parse({ layout }) }, job);
  const layout = parseLayout('forceatlas2 iterations=200 start=random no_overlap=false');
  let ready: unknown;
  const progress = (fraction) => {
    if (fraction > 0.6) ready ??= builder.layouts.stop();
  };
  await expect(build(builder, layout, { ...unwatched, progress })).rejects.toThrow('Cancelled');
  expect(ready).toEqual({ ...layout, iterations: 100 });
  expect((await build(builder, ready)).nodes.x).toEqual(
    (await build(new SceneBuilder(inlinePool), ready)).nodes.x,
  );

  const stopped = ready;
  ready = undefined;
  await expect(build(builder, { kind: 'force' }, { ...unwatched, progress })).rejects.toThrow('Cancelled');
  expect(ready).toEqual(stopped);
});

test('a ring goes clockwise, group by group, in the order asked for', async () => {
  const { at } = await draw('circular group=zone order=people');
  const angle = (id) => (Math.atan2(at[id].x, at[id].y) + 2 * Math.PI) % (2 * Math.PI);
  const order = Object.keys(at).sort((a, b) => angle(a) - angle(b));
  expect(order).toEqual(['oslo', 'lisbon', 'atlantis', 'london', 'paris', 'rome']);
  for (const point of Object.values(at)) expect(Math.hypot(point.x, point.y)).toBeCloseTo(260);
});

test('in layers every edge points the same way, and a graph past the limit is refused', async () => {
  const edges = [
    ['london', 'paris'],
    ['paris', 'rome'],
    ['london', 'oslo'],
    ['rome', 'atlantis'],
  ];
  const [down, right] = [(await draw('layered')).at, (await draw('layered direction=right')).at];
  for (const [from, to] of edges) {
    expect(down[to].y).toBeLessThan(down[from].y);
    expect(right[to].x).toBeGreaterThan(right[from].x);
  }
  expect((await draw('layered', generated('ring n=2001'))).layout.fault).toContain('up to 2,000 nodes');
  const part = await draw('layered', generated('ring n=2001', 'filter nodes="id::INT < 5"'));
  expect(part.layout).toMatchObject({ kind: 'layered', fault: undefined });
});

test('a log scale spaces powers evenly, and parks what it cannot show', async () => {
  const scene = await draw('columns x=people y=lat log_x=true');
  const { at, layout } = scene;
  expect(drawPicture(scene, 'Cities', { width: 900, height: 600, background: 'light' }).text).toContain(
    '>people (log scale)<',
  );
  expect([at.london.x, Math.round(at.paris.x) + 0, at.rome.x].map(Math.abs)).toEqual([390, 0, 390]);
  expect(at.oslo.y).toBeLessThan(at.lisbon.y);
  expect(layout.note).toContain('2 nodes');
  expect(layout.backdrop.captions).toContainEqual(expect.objectContaining({ text: '1,000', x: 390 }));
});

test('a map finds its columns, has north up, and lays the coast by the ports', async () => {
  const { at, layout } = await draw('geographic');
  expect(at.oslo.y).toBeGreaterThan(at.london.y);
  expect(at.rome.x).toBeGreaterThan(at.paris.x);
  expect(apart(at.atlantis, at.rome)).toBeLessThan(40);
  const coast = layout.backdrop.lines.flatMap((line) =>
    Array.from({ length: line.length / 2 }, (_, index) => ({ x: line[2 * index], y: line[2 * index + 1] })),
  );
  const toCoast = (city) => Math.min(...coast.map((point) => apart(point, city)));
  expect(toCoast(at.lisbon)).toBeLessThan(3);
  expect(toCoast(at.paris)).toBeGreaterThan(15);
});

test('Equal Earth keeps areas, and a map of Fiji is not cut in two', () => {
  const step = 1e-6;
  for (const latitude of [-1.2, 0, 0.4, 1]) {
    const [x, y] = PROJECTIONS.equal_earth(2, latitude);
    const width = PROJECTIONS.equal_earth(2 + step, latitude)[0] - x;
    const height = PROJECTIONS.equal_earth(2, latitude + step)[1] - y;
    expect((width * height) / step ** 2).toBeCloseTo(Math.cos(latitude), 4);
  }
  expect(bandOf(Float64Array.of(177, -179, 178))).toEqual({ meridian: 179, width: 4 });
});
