import { expect, test } from 'vitest';
import { expectGraphOrClearError } from '@/test/damage';
import { openEngine } from '@/test/engine';
import { POSES } from '@/test/factor-graphs';
import { openReaders, written } from '@/test/formats';

const readers = await openReaders();
const { read } = readers;
const { run } = await openEngine();

const rewritten = async (text, ...steps) =>
  written((await run({ files: { 'a.g2o': text }, steps })).stored, 'b.g2o');

test('reads vertices as variables and edges as factors, whatever the name', async () => {
  const { nodes, links, warnings } = await read({ 'a.txt': POSES });
  expect(nodes.map(({ id }) => id).join(' ')).toBe('x0 x1 x2 l7 x9 x0x1f1 x1x2f1 x1l7f1 x9f1');
  expect(nodes[0]).toMatchObject({
    kind: 'variable',
    type: 'Pose2',
    fixed: true,
    estimate_initial: '[0,0,0]',
  });
  expect(nodes[6]).toMatchObject({ kind: 'factor', measurement: '[1,1,0.5]', information: '[4,1,0,4,0,16]' });
  expect(JSON.parse(nodes[7].information)).toEqual([expect.closeTo(100 / 9), 0, 4]);
  expect(links).toHaveLength(7);
  expect(warnings).toEqual(['a.txt: kept 4 lines that Weft does not interpret (lines 2, 4, 8, 13).']);
});

test('writes back every line as it was', async () => {
  expect(await rewritten(POSES)).toBe(POSES);
  const withoutVertices = 'EDGE_SE2 0 1 1 0 0 1 0 0 1 0 1\nEDGE_SE2 0 1 2 0 0 1 0 0 1 0 1\n';
  expect(await rewritten(withoutVertices)).toBe(withoutVertices);
});

test('a filter takes a vertex’s data and edges with it, and an edit changes only its own words', async () => {
  const kept = POSES.replace(/^(VERTEX_SE2 0|ROBOT|FIX|EDGE_SE2 0).*\n/gm, '');
  expect(await rewritten(POSES, `filter nodes="id <> 'x0'"`)).toBe(kept);
  expect(await rewritten(POSES, `edit changes="set_node x1 estimate_initial [1.1,2,0]"`)).toBe(
    POSES.replace('1.10 0 0 #', '1.10 2 0 #'),
  );
});

test('writes the solved estimate', async () => {
  const text = await rewritten(
    'EDGE_SE2 0 1 2 0 0 1 0 0 1 0 1\nEDGE_SE2 0 1 4 0 0 1 0 0 1 0 1\n',
    'solve_factors',
  );
  expect(Number(/^VERTEX_SE2 1 (\S+)/m.exec(text)[1])).toBeCloseTo(3, 3);
});

test.each([
  ['VERTEX_SE2 1 0 0', 'VERTEX_SE2 needs 3 values after its ids, but has 2'],
  ['VERTEX_SE2 1 0 nan 0', '"nan" is not a finite number'],
  ['VERTEX_SE2 0 0 0 0', 'vertex 0 is declared twice'],
  ['BR 1 0 1 1 1 1', 'vertex 0 is a Point2 here, but a Pose2 above'],
  ['FIX 5', 'FIX names vertex 5'],
])('refuses %s', async (line, cause) => {
  await expect(read({ 'a.g2o': `VERTEX_SE2 0 0 0 0\n${line}\n` })).rejects.toThrow(`a.g2o, line 2: ${cause}`);
});

test('refuses to write what is no factor graph', async () => {
  const { graph } = await read({ 'a.csv': 'source,target\na,b\n' });
  await expect(written(graph, 'a.g2o')).rejects.toThrow('holds only factor graphs');
});

test('damage gives a graph, or an error that names the file', () =>
  expectGraphOrClearError(readers, { 'saved.g2o': POSES }));
