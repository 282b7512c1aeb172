import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { allSamples } from '@/engine/recipe/all-samples';
import { openEngine } from '@/test/engine';
import { sampleFile } from './files';

const engine = await openEngine();

const open = (id, steps = []) => engine.run({ files: { 'sample.graphml': sampleFile(id) }, steps });
const ranked = (rows, column) => rows.toSorted((a, b) => b[column] - a[column]);

// Links name a sample by its id alone. A graph that differs needs a new id, never a new hash here.
test('no sample’s graph has changed', () => {
  const hashOf = (id) => {
    const graph = sampleFile(id).replace(/<!--.*-->/, '');
    return createHash('sha256').update(graph).digest('hex').slice(0, 16);
  };
  expect(Object.fromEntries(allSamples.map(({ id }) => [id, hashOf(id)]))).toMatchInlineSnapshot(`
    {
      "article-topics": "caacdda9f036644e",
      "club-members": "a26296f3356b475d",
      "film-ratings": "8f288379337bd8c8",
      "flare-packages": "c3ca51bdeef8606f",
      "karate-club": "5a02c028359ff06c",
      "les-miserables": "e3dbaad4d1666adf",
      "plate-mesh": "0bf32a8880224c41",
      "robot-laps": "6b6242b6210300a2",
      "shop-products": "270f1361305989c0",
      "small-world": "73f01136f6894455",
      "us-flights": "34fcd00a9fd7e015",
      "village-grid": "6666f90d367f66ab",
    }
  `);
});

test('Anchorage is a broker with few routes, and distances are in kilometres', async () => {
  const { nodes, edges } = await open('us-flights', ['degree', 'betweenness']);
  const placeBy = (column) => ranked(nodes, column).findIndex(({ id }) => id === 'ANC');
  expect(placeBy('betweenness')).toBeLessThan(10);
  expect(placeBy('degree')).toBeGreaterThan(40);
  const { distance } = edges.find(({ source, target }) => [source, target].sort().join() === 'JFK,LAX');
  // 2,475 miles on the ellipsoid.
  expect(distance / 3983).toBeCloseTo(1, 2);
});

test('the library rests on util, which imports next to nothing', async () => {
  const { nodes, edges } = await open('flare-packages', ['pagerank weight=imports']);
  expect(ranked(nodes, 'pagerank')[0].id).toBe('util');
  expect(edges.filter(({ source }) => source === 'util').length).toBeLessThan(3);
});

test('the six shortcuts carry more shortest routes than any other edge', async () => {
  const { edges } = await open('small-world', ['edge_betweenness']);
  const busiest = ranked(edges, 'edge_betweenness').slice(0, 6);
  expect(busiest.map(({ kind }) => kind)).toEqual(Array(6).fill('Shortcut'));
});
