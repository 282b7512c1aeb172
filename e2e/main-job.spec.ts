import { expect } from '@playwright/test';
import pagerank from 'graphology-metrics/centrality/pagerank.js';
import modularity from 'graphology-metrics/graph/modularity.js';
import { club, clubFiles, naiveClustering } from './support/club';
import { test } from './support/workbench';

const ranks = pagerank(club, { tolerance: 1e-13, maxIterations: 1000, getEdgeWeight: null });

function modularityOf(rows, column) {
  const groups = new Map(rows.map((row) => [row.id, row[column]]));
  return modularity(club, { getNodeCommunity: (node) => groups.get(node), getEdgeWeight: null });
}

test('each format opens, is measured and is drawn', async ({ app, page }) => {
  await page.goto('/');
  for (const [name, content] of Object.entries(clubFiles)) {
    await test.step(name, async () => {
      await app.open(name, content);
      await expect(page.getByRole('banner')).toContainText('34 nodes · 78 edges · undirected');
      await expect(await app.addStep('PageRank')).toContainText('Highest: nodes 33, 0, 32');
      const louvain = await app.addStep('Louvain communities');
      await expect(app.rows.first()).toContainText(`33${ranks[33].toFixed(3)}`);
      await expect(app.status).toContainText('Showing all 34 nodes and 78 edges');

      const rows = await app.exportTable('Nodes as CSV');
      expect(rows).toHaveLength(34);
      for (const row of rows) expect(Number(row.pagerank)).toBeCloseTo(ranks[row.id], 8);
      const quality = modularityOf(rows, 'louvain');
      const count = new Set(rows.map((row) => row.louvain)).size;
      expect(quality).toBeGreaterThan(0.41);
      await expect(louvain).toContainText(`${count} communities, modularity ${quality.toFixed(3)}`);

      const paintedGroups = async () => (await app.pixelsPerLegendColor()).filter((pixels) => pixels > 200);
      await expect.poll(paintedGroups).toHaveLength(count);
    });
  }
});

test('the other measures run from their forms, and export', async ({ app, page }) => {
  await page.goto('/');
  await app.open('club.graphml', clubFiles['club.graphml']);
  await app.button('Add a step').click();
  await page.keyboard.type('groups');
  await expect(page.getByRole('option', { name: /^Modularity/ })).toContainText('find communities first');
  await page.keyboard.press('Escape');

  await app.addStep('Degree');
  await expect(await app.addStep('Local clustering')).toContainText('Average 0.571');
  const partition = await app.addStep('Partition', { Parts: 0 });
  await expect(partition.getByRole('alert')).toHaveText(/^Parts must be a whole number from 1/);
  await app.fill(partition, { Parts: 2 });
  await expect(partition).toContainText('2 parts');
  const scored = await app.addStep('Modularity');

  const rows = await app.exportTable('Nodes as CSV');
  for (const row of rows) {
    expect(Number(row.degree)).toBe(club.degree(row.id));
    expect(Number(row.local_clustering)).toBeCloseTo(naiveClustering(row.id), 12);
  }
  const parts = new Map(rows.map((row) => [row.id, row.partition]));
  const cut = club.filterEdges(
    (_edge, _attributes, source, target) => parts.get(source) !== parts.get(target),
  );
  await expect(partition).toContainText(`2 parts, cutting ${cut.length} edges`);
  await expect(scored).toContainText(
    `Modularity ${modularityOf(rows, 'partition').toFixed(3)} over 2 groups`,
  );

  const edges = await app.exportTable('Edges as CSV');
  expect(edges.filter(({ source, target }) => club.hasEdge(source, target))).toHaveLength(78);
  const dot = await app.export('Graph as DOT');
  expect(dot.match(/ -- /g)).toHaveLength(78);
  expect(dot.match(/\bpos"?=/g)).toHaveLength(34);

  await app.readAgain({ Direction: 'Directed' });
  await expect(page.getByRole('columnheader', { name: 'in_degree' })).toBeAttached();
});

test('generators make their graphs, and a table reaches its millionth row', async ({ app, page }) => {
  await page.goto('/');
  // Without rewiring, clustering is 3(k − 2) / 4(k − 1).
  await app.generate('Small world', { Nodes: 50, Neighbours: 6, Rewiring: 0 });
  await expect(page.getByRole('banner')).toContainText('50 nodes · 150 edges');
  await expect(await app.addStep('Local clustering')).toContainText('Average 0.6');

  await app.button('Weft').click();
  await app.generate('Ring', { Nodes: 1_500_000 });
  await expect(app.rows.first()).toHaveText('0');
  await page.getByRole('grid').evaluate((table) => table.parentElement.scrollTo(0, 1e9));
  await expect(app.rows.last()).toHaveText('1499999');
  await expect(app.rows.last()).toBeInViewport({ ratio: 0.5 });
});
