import forceAtlas2 from 'graphology-layout-forceatlas2';
import { expect, test } from 'vitest';
import { grid } from '@/engine/algorithms/generators/grid';
import { alone } from '@/engine/parallel/kernel';
import { ForceAtlas2, scattered } from './forceatlas2';

test('a paused run gives the positions of one call of the library', () => {
  const graph = scattered(grid({ rows: 4, columns: 5, directed: false }, alone()));
  const peer = new ForceAtlas2(graph);
  peer.runUntil(1);
  const { x, y } = peer.runUntil(peer.ms + 1);
  const whole = forceAtlas2(graph, {
    iterations: peer.iterations,
    settings: forceAtlas2.inferSettings(graph),
  });
  expect(Array.from(x, (_, node) => ({ x: x[node], y: y[node] }))).toEqual(Object.values(whole));
});
