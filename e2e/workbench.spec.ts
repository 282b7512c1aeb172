import { expect } from '@playwright/test';
import { test } from './support/workbench';

test('a sample is a finished analysis to explore and change', async ({ app, page }) => {
  await page.goto('/');
  await app.button(/^Les Misérables/).click();
  await expect(app.step('PageRank')).toContainText('Highest: Valjean, Marius, Myriel');

  await test.step('search, inspector and table share a selection', async () => {
    await page.keyboard.press('Control+k');
    await page.keyboard.type('valj');
    await page.getByRole('option', { name: 'Valjean' }).click();
    await expect(app.details).toContainText('36 neighbours');
    await expect(app.details).toContainText('PageRank0.0996#1');
    await app.details.getByRole('button', { name: 'Cosette 31' }).click();
    await expect(app.rows.and(page.locator('[aria-current=true]'))).toContainText('Cosette');
  });

  await test.step('tables sort', async () => {
    await app.button('id').click();
    await expect(app.rows.first()).toContainText('Anzelma');
    await page.getByRole('tab', { name: 'Edges' }).click();
    await app.button('weight').click();
    await expect(app.rows.first()).toHaveText('CosetteValjean31');
    await page.getByRole('tab', { name: 'Nodes' }).click();
  });

  await test.step('a new result takes over its channel and keeps its own column', async () => {
    await page.getByRole('tab', { name: 'Style' }).click();
    await app.fill(app.details, { Size: 'Local clustering' });
    await expect(app.step('Local clustering')).toContainText('Size');
    await app.addStep('PageRank');
    await expect(app.step('PageRank')).toContainText(/Size.*Saved as pagerank_2/);
    await expect(page.getByRole('columnheader')).toContainText(['pagerank', 'pagerank_2']);
  });

  await test.step('steps move, switch off and go, and all of it can be undone', async () => {
    const columns = page.locator('th button > span');
    await app.act('PageRank', 'Remove');
    await app.act('PageRank', 'Move up');
    await expect(columns).toHaveText(['id', /^louvain.*Community$/, 'pagerank', 'local_clustering']);
    await app.act('Louvain communities', 'Switch off');
    await expect(columns).toHaveText(['id', 'pagerank', 'local_clustering']);
    await app.button('Undo').click();
    await page.keyboard.press('Control+z');
    await expect(columns).toHaveText(['id', /^louvain.*Community$/, 'local_clustering', 'pagerank']);
    await app.button('Redo').click();
    await expect(columns).toHaveText(['id', /^louvain.*Community$/, 'pagerank', 'local_clustering']);
  });
});
