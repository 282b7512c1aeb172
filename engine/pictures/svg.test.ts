import { expect, test } from 'vitest';
import { openSubjects } from '@/test/documents';
import { elementsOf } from '@/test/svg';
import { DEFAULT_PICTURE } from './options';
import { drawPicture } from './svg';

const subjectOf = await openSubjects();

const draw = (scene, options = {}) =>
  elementsOf(drawPicture(scene, 'Title', { ...DEFAULT_PICTURE, ...options }).text);
const numbersIn = (text) => text.match(/-?[\d.]+/g).map(Number);
const discsOf = (svg) =>
  svg
    .within('nodes', 'circle')
    .map(({ attributes: { cx, cy, r, fill } }) => ({ x: +cx, y: +cy, r: +r, fill }));

test('draws every node and edge, in the legend’s colours, with the legend clear of the graph', async () => {
  const { scene } = await subjectOf({
    steps: ['grid rows=6 columns=8', 'partition parts=3 imbalance=0', 'degree'],
  });
  const svg = draw(scene);
  const discs = discsOf(svg);
  expect(svg.within('edges', 'path')).toHaveLength(6 * 7 + 5 * 8);
  const swatches = svg.within('legend', 'circle').flatMap(({ attributes }) => attributes.fill ?? []);
  expect(swatches.map((fill) => discs.filter((disc) => disc.fill === fill).length)).toEqual([16, 16, 16]);
  expect(svg.texts('legend')).toEqual(expect.arrayContaining(['Part', '16', 'Size: Degree']));
  const leftOf = (id) => numbersIn(svg.within(id, 'g')[0].attributes.transform)[0];
  expect(leftOf('graph') + Math.max(...discs.map(({ x, r }) => x + r))).toBeLessThan(leftOf('legend'));
  // The legend's largest circle is as large as the largest node.
  const keyRadii = svg.within('legend', 'circle').filter(({ attributes }) => !attributes.fill);
  expect(Math.max(...keyRadii.map(({ attributes }) => +attributes.r))).toBeCloseTo(
    Math.max(...discs.map(({ r }) => r)),
    1,
  );
  expect(svg.texts(undefined)).toEqual([]);
});

test('arrows end on their targets’ rims, and loops and parallels each take their own course', async () => {
  const { scene } = await subjectOf({
    files: { 'links.csv': 'source,target\na,b\na,b\nb,a\nb,b\nb,b\nb,c\n' },
  });
  const svg = draw(scene);
  const paths = svg.within('edges', 'path').map(({ attributes }) => attributes.d);
  const heads = paths.filter((path) => path.endsWith('Z'));
  const lines = paths.filter((path) => !path.endsWith('Z'));
  expect(
    lines
      .map((line) => line.match(/[LQC]/)[0])
      .sort()
      .join(''),
  ).toBe('CCLLQQ');
  const controls = lines
    .filter((line) => /[QC]/.test(line))
    .map((line) => numbersIn(line).slice(2, 4).join());
  expect(new Set(controls).size).toBe(4);
  const arrivals = discsOf(svg).map(({ x, y, r }) => {
    const isOnRim = ([tipX, tipY]) => Math.abs(Math.hypot(tipX - x, tipY - y) - r) < 0.2;
    return heads.map(numbersIn).filter(isOnRim).length;
  });
  expect(arrivals.sort()).toEqual([1, 1, 4]);
});

test('a highlight is drawn over the rest, and only its nodes are named', async () => {
  const { scene } = await subjectOf({ steps: ['grid rows=1 columns=9', 'shortest_path source=2 target=4'] });
  const svg = draw(scene);
  expect(svg.texts('labels').sort()).toEqual(['2', '3', '4']);
  expect(svg.texts('legend')).toContain('3 nodes, 2 edges');
  expect(svg.within('edges', 'g').at(-1).attributes.stroke).toBe('#252b3d');
});

test('takes a number of labels and a background, and says when it shows only a part', async () => {
  const { scene } = await subjectOf({ steps: ['barabasi_albert n=80 m=2'] });
  expect([0, 5].map((labels) => draw(scene, { labels }).texts('labels').length)).toEqual([0, 5]);
  const paperOf = (background) =>
    draw(scene, { background }).within('background', 'rect')[0]?.attributes.fill;
  expect(['light', 'dark', 'transparent'].map(paperOf)).toEqual(['#ffffff', '#101218', undefined]);

  const crop = {
    centreX: scene.nodes.x[0],
    centreY: scene.nodes.y[0],
    width: 90,
    height: 60,
    radiusShare: 1,
  };
  const detail = draw(scene, { crop });
  expect(discsOf(detail).length).toBeLessThan(40);
  expect(detail.texts(undefined).join()).toMatch(/^A detail/);
  expect(
    draw({ ...scene, drawnEdgeCount: 50 })
      .texts(undefined)
      .join(),
  ).toMatch(/80 nodes and 50 of \d+ edges\.$/);
  expect(() => draw(scene, { width: 100_000 })).toThrow('from 200 to 8,000');
});

test('an overview says that its discs are groups', async () => {
  const { scene } = await subjectOf({
    steps: ['barabasi_albert n=300 m=2', 'louvain'],
    view: { place: { show: 'overview' } },
  });
  const svg = draw(scene);
  expect(svg.texts(undefined).join(' ')).toContain(`all 300 nodes as ${discsOf(svg).length} groups`);
});

test('a layout’s axes are drawn inside the frame', async () => {
  const { scene } = await subjectOf({
    steps: ['barabasi_albert n=40 m=2', 'degree', 'pagerank'],
    view: { layout: { kind: 'columns', x: 'degree', y: 'pagerank' } },
  });
  const svg = draw(scene);
  expect(svg.texts('backdrop')).toEqual(expect.arrayContaining(['Degree', 'PageRank']));
  const { width, height } = svg.within('frame', 'rect')[0].attributes;
  const isOutside = ({ attributes: { x, y } }) => x < 10 || y < 10 || +x > +width || +y > +height;
  expect(svg.within('backdrop', 'text').filter(isOutside)).toEqual([]);
});

test.each([0, 1])('a graph of %i nodes makes a valid picture', async (count) => {
  const { scene } = await subjectOf({ steps: [`empty n=${count}`] });
  const { text } = drawPicture(scene, '', DEFAULT_PICTURE);
  expect(text).not.toMatch(/NaN|Infinity/);
  expect(discsOf(elementsOf(text))).toHaveLength(count);
});
