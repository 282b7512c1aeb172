import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openReaders } from '@/test/formats';
import { JsonParser } from './parser';
import { plainText } from './value';

const { read } = await openReaders();
const readJson = (value) => read({ 'g.json': typeof value === 'string' ? value : JSON.stringify(value) });
const AB = { source: 'a', target: 'b' };

test('parses as JSON.parse does, wherever the text is cut', () => {
  const property = fc.property(fc.jsonValue(), fc.integer({ min: 1, max: 9 }), (value, step) => {
    const text = JSON.stringify([value], null, '\t');
    const parser = new JsonParser({ fault: (_, cause) => new Error(cause) }, () => false);
    for (let at = 0; at < text.length; at += step) parser.write(text.slice(at, at + step));
    parser.end();
    expect(plainText(parser.root)).toBe(JSON.stringify([value]));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  ['ids, edges first', { links: [AB], nodes: [{ id: 'b' }, { id: 'a' }] }],
  ['positions', { nodes: [{ id: 'b' }, { id: 'a' }], links: [{ source: 1, target: 0 }] }],
  ['names', { nodes: [{ name: 'a' }, { name: 'b' }], links: [AB] }],
  ['nodes as ends', { nodes: ['a', 'b'], links: [{ source: { id: 'a' }, target: { id: 'b' } }] }],
  ['graphology', { nodes: [{ key: 'a' }, { key: 'b' }], edges: [{ ...AB, attributes: {} }] }],
  [
    'Cytoscape',
    { elements: { nodes: [{ data: { id: 'a' } }, { data: { id: 'b' } }], edges: [{ data: AB }] } },
  ],
  [
    'one Cytoscape list',
    { elements: [{ data: { id: 'e', ...AB } }, { data: { id: 'a' } }, { data: { id: 'b' } }] },
  ],
  ['JSON Graph Format', { graph: { nodes: { a: {}, b: {} }, edges: [AB] } }],
  ['a list of edges', [{ From: 'a', To: 'b' }]],
  ['comments', '```json\n// saved\n[ /* one\n edge */ ["a", "b"],]\n```'],
  ['a list of pairs', [['a', 'b']]],
])('reads %s', async (_, value) => {
  const { links, nodes, warnings } = await readJson(value);
  expect([links, nodes.length, warnings]).toEqual([['a>b'], 2, []]);
});

test('takes numbers for ids when they all are, and for positions when nodes have no id', async () => {
  const links = [{ source: 0, target: 1 }];
  expect((await readJson({ nodes: [{ id: 1 }, { id: 0 }], links })).links).toEqual(['0>1']);
  expect((await readJson({ nodes: [{ id: 1 }, { id: 2 }], links })).links).toEqual(['1>2']);
  expect((await readJson({ nodes: [{ name: 'a' }, { name: 'a' }], links })).nodes).toHaveLength(2);
});

test('keeps numbers as written, strings as text and nested values as JSON', async () => {
  const { nodes, directed } = await readJson(`{"nodes": [
    {"id": 12345678901234567891, "zip": "12", "n": NaN, "deep": {"a": [1.0, null]}},
    {"id": 1e3, "n": 2.5}], "links": [], "directed": false}`);
  expect(directed).toBe(false);
  expect(nodes).toEqual([
    { id: '12345678901234567891', zip: '12', n: null, deep: '{"a":[1.0,null]}' },
    { id: '1e3', zip: null, n: 2.5, deep: null },
  ]);
});

test("reads graphology's mixed graphs and Cytoscape's positions", async () => {
  const edges = [AB, { source: 'b', target: 'c', undirected: true }];
  expect((await readJson({ nodes: [{ key: 'a' }], edges })).links).toEqual(['a>b', 'b>c', 'c>b']);
  const { nodes } = await readJson([{ data: { id: 'a' }, position: { x: 1, y: 2 } }]);
  expect(nodes).toEqual([{ id: 'a', x: 1, y: -2 }]);
});

test.each([
  ['{"nodes": [\n{"id": 1}', 'g.json, line 2: the file is cut short'],
  ['{"nodes": [\n{"id" 1}]}', 'g.json, line 2: the JSON is malformed'],
  ['{"nodes": []} {}', 'malformed'],
  ['['.repeat(2000), 'nested more than 1000 deep'],
  ['{"name": "weft"}', 'not a graph'],
  ['[{"name": "weft"}]', 'not a graph'],
  ['{"nodes": [{"id": 1}], "adjacency": [[]]}', 'node_link_data'],
])('refuses faulty JSON %#', async (text, message) => {
  await expect(readJson(text)).rejects.toThrow(message);
});

test.each([
  ['edges', 'g.txt', '{"source":"a","target":"b"}\r\n\r\n{"source":"b","target":"c"}', ['a>b', 'b>c']],
  [
    'edges among comments',
    'g.txt',
    '# Links\r\n{"from":1,"to":2}\r\n{"from":2,"to":3}\r\n# End',
    ['1>2', '2>3'],
  ],
  ['one edge', 'g.jsonl', '{"source":"a","target":"b"}\n', ['a>b']],
  [
    "Neo4j's export",
    'g.json',
    '{"id":"0","start":1,"end":2}\n{"id":"1"}\n{"id":"0","start":{"id":"1"},"end":{"id":"0"}}\n',
    ['1>0'],
  ],
])('reads JSON Lines of %s', async (_, name, text, links) => {
  expect((await read({ [name]: text })).links).toEqual(links);
});

test('a fault in JSON Lines names its line', async () => {
  await expect(read({ 'g.jsonl': '{"source":"a","target":"b"}\n{"source":oops}\n' })).rejects.toThrow(
    'line 2',
  );
});
