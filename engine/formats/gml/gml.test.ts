import { expect, test } from 'vitest';
import { openReaders, written } from '@/test/formats';

const { read } = await openReaders();

test('is undirected unless it says, in any letter case', async () => {
  const body = 'NODE [ ID 1 ] node [ id 2 ] # edge [\nEdge [ Source 1 Target 2 weight 6.87E-4 ]';
  const { directed, edges } = await read({ a: `Creator "x" GRAPH[${body}]` });
  expect([directed, edges]).toEqual([false, [{ source: '1', target: '2', weight: 0.000687 }]]);
  expect((await read({ a: `graph [ ${body} directed 1 ]` })).directed).toBe(true);
});

test('flattens lists, and reads graphics, entities and repeated keys', async () => {
  const { nodes } = await read({
    a: `graph [ node [ id 0 zip "10115" at [ town "K&ouml;ln &#38; A&B" ] tag "a" tag 2
      graphics [ x 1.5 y 2 w 10 h 30 fill "#FFCC00" ] LabelGraphics [ text "yEd" ] ] ]`,
  });
  const drawn = { x: 1.5, y: -2, size: 15, color: '#ffcc00', label: 'yEd' };
  expect(nodes).toEqual([{ id: '0', zip: '10115', 'at.town': 'Köln & A&B', tag: '["a",2]', ...drawn }]);
});

test('tells an escaped quote from a last backslash', async () => {
  const { nodes } = await read({ a: 'graph [ node [ id 0\na "say \\"hi\\""\nb "C:\\" c "D:\\"\n] ]' });
  expect(nodes).toEqual([{ id: '0', a: 'say "hi"', b: 'C:\\', c: 'D:\\' }]);
});

test('warns of an edge without an end', async () => {
  const { warnings } = await read({ a: 'graph [ node [ id 0 ]\nedge [ source 0 ] ]' });
  expect(warnings).toEqual(['a: skipped 1 edge without both ends (line 2).']);
});

test.each([
  ['graph [\nnode [ id 1 ]', /line 2: the file is cut short/],
  ['graph [\rnode [ label "a', /line 2: .*never closed/],
  ['graph [ node [ id ] ]', /"id" has no value/],
  ['graph [ ] ]', /closes no list/],
  [`graph [ ${'a [ '.repeat(1e5)}`, /nested more than 100/],
])('refuses bad file %#', (text, message) => expect(read({ a: text })).rejects.toThrow(message));

test('writes what NetworkX needs: ASCII, a point in each real, and a multigraph flag', async () => {
  const { graph } = await read({ a: 'source,target,my w\né,b,1e-7\né,b,2\n' });
  const text = await written(graph, 'a.gml');
  for (const part of ['multigraph 1', 'label "&#233;"', 'my_w 1.0e-7', 'my_w 2.0'])
    expect(text).toContain(part);
});
