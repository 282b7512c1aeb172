import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CODES, encodeBvGraph } from '@/test/bvgraph';
import { expectGraphOrClearError } from '@/test/damage';
import { openReaders } from '@/test/formats';

const readers = await openReaders();
const { read } = readers;
const NODES = 40;
const sorted = (list) => [...new Set<number>(list)].sort((a, b) => a - b);
const linksOf = (lists, keep = (_) => true) =>
  lists.flatMap((list, node) => list.filter((to) => keep(node) && keep(to)).map((to) => `${node}>${to}`));
const RING = Array.from({ length: NODES }, (_, node) =>
  sorted([1, 2, 3, 20].map((step) => (node + step) % NODES)),
);

test("the test's own zeta code is that of Boldi and Vigna's table", () => {
  const codes = [0, 1, 2, 6, 7].map((value) => CODES.ZETA(value, 3));
  expect(codes).toEqual(['100', '1010', '1011', '1111', '0100000']);
});

test('any graph, in any codes, is decoded whole and by range', async () => {
  const node = fc.nat(NODES - 1);
  const code = fc.constantFrom(...Object.keys(CODES));
  const parts = ['OUTDEGREES', 'REFERENCES', 'BLOCK_COUNT', 'BLOCKS', 'RESIDUALS', 'OFFSETS'];
  const settings = fc.record({
    window: fc.nat(4),
    shortest: fc.constantFrom(0, 2, 4),
    k: fc.integer({ min: 1, max: 5 }),
    chain: fc.nat(3),
    flags: fc.dictionary(fc.constantFrom(...parts), code),
  });
  const graphs = fc.array(fc.array(node, { maxLength: 35, size: 'max' }).map(sorted), {
    minLength: NODES,
    maxLength: NODES,
  });
  const property = fc.asyncProperty(graphs, settings, node, async (lists, chosen, first) => {
    const files = encodeBvGraph(lists, chosen);
    expect((await read(files)).links).toEqual(linksOf(lists));
    const inRange = linksOf(lists, (other) => other >= first && other <= first + 9);
    expect((await read(files, { nodeRange: [first, first + 9] })).links).toEqual(inRange);
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test('with offsets, a range is read without the lists before it', async () => {
  const { 'g.offsets': offsets, ...files } = encodeBvGraph(RING);
  const options = { nodeRange: [30, 35] };
  const expected = linksOf(RING, (node) => node >= 30 && node <= 35);
  expect((await read(files, options)).links).toEqual(expected);
  files['g.graph'].fill(0, 0, 20);
  await expect(read(files, options)).rejects.toThrow(/damaged/);
  expect((await read({ ...files, 'g.offsets': offsets }, options)).links).toEqual(expected);
});

test('a limit stops early, and a cut file is otherwise refused', async () => {
  const files = encodeBvGraph(RING);
  files['g.graph'] = files['g.graph'].slice(0, 30);
  const { links, nodes } = await read(files, { limit: 5 });
  expect(links).toEqual(linksOf(RING).slice(0, 5));
  expect(nodes.map(({ id }) => id)).toEqual(['0', '1', '2', '3', '20']);
  await expect(read(files)).rejects.toThrow(/g.graph is cut short or damaged: it ends at node/);
});

test('missing files and false counts are named', async () => {
  const { 'g.graph': graph, 'g.properties': properties } = encodeBvGraph(RING);
  const saying = (line) => read({ 'g.graph': graph, 'g.properties': `${properties}${line}\n` });
  await expect(read({ 'g.graph': graph })).rejects.toThrow('Add g.properties,');
  await expect(read({ 'g.properties': properties })).rejects.toThrow('Add g.graph,');
  await expect(saying('nodes=1000000000')).rejects.toThrow('too small for the 1,000,000,000 nodes');
  await expect(saying('arcs=1000000000')).rejects.toThrow('Set an edge limit');
  await expect(saying('arcs=161')).rejects.toThrow('160 edges instead of 161');
  await expect(saying('compressionflags=RESIDUALS_NIBBLE')).rejects.toThrow('"RESIDUALS_NIBBLE"');
});

test('damage gives a graph, or an error that names the file', () =>
  expectGraphOrClearError(readers, {
    // The arc 0 → 1: in gamma codes, a degree of 1, a gap of +1, and a degree of 0.
    'saved.graph': Uint8Array.of(0b010_011_1_0),
    'saved.properties':
      'graphclass=it.unimi.dsi.webgraph.BVGraph\nversion=0\nnodes=2\narcs=1\nwindowsize=0\nminintervallength=0\nzetak=1\ncompressionflags=\n',
  }));
