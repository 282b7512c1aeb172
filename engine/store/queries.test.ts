import { expect, test } from 'vitest';
import { openEngine } from '@/test/engine';
import { readLinks } from './links';
import { highestRows, sortRows, standingOf } from './order';
import { findNodes, searchNodes } from './search';

const engine = await openEngine();
// Nodes are numbered as they first appear: 10, 9, O'Neil, neil.
const edges = "source,target,weight\n10,9,2\n9,10,3\n9,O'Neil,\n9,9,8\nneil,9,3\n";
const { stored: graph } = await engine.run({ files: { 'edges.csv': edges } });
const weight = graph.column('edges', 'weight');

test('sorting puts missing values last, keeps ties in order, and reads ids as numbers', async () => {
  const sorted = async (side, column, descending) => [
    ...(await sortRows(graph, side, { column, descending })),
  ];
  expect(await sorted('edges', 'weight', true)).toEqual([3, 1, 4, 0, 2]);
  expect(await sorted('edges', 'weight', false)).toEqual([0, 1, 4, 3, 2]);
  expect(await sorted('nodes', 'id', false)).toEqual([1, 0, 2, 3]);
  expect(await sorted('edges', 'source', false)).toEqual([1, 2, 3, 0, 4]);
});

test('equal values share a rank', async () => {
  const standings = await Promise.all([3, 1, 4, 0].map((row) => standingOf(graph, weight, row)));
  expect(standings.map(({ rank, isShared }) => `${rank}${isShared ? '=' : ''}`)).toEqual([
    '1',
    '2=',
    '2=',
    '4',
  ]);
  expect(await highestRows(graph, weight, 9)).toEqual([3, 1, 4]);
});

test('links add up both directions and leave loops out', async () => {
  const strongest = [
    { node: 0, strength: 5 },
    { node: 3, strength: 3 },
  ];
  expect(await readLinks(graph, 1, 2)).toEqual({ neighborCount: 3, weight: 'weight', strongest });
});

test('search takes text literally, and puts beginnings first', async () => {
  expect(await searchNodes(graph, [], 'NEI', 9)).toEqual([3, 2]);
  expect(await searchNodes(graph, [], '%', 9)).toEqual([]);
  expect(await findNodes(graph, ["O'Neil", 'nobody', '10'])).toEqual([2, 0]);
});
