import { expect } from '@playwright/test';
import { clubFiles } from './support/club';
import { test } from './support/workbench';

async function cancelAnEndlessStep(app) {
  const pagerank = await app.addStep('PageRank', { Rounds: 2_000_000_000 });
  await expect(pagerank.getByRole('progressbar')).toBeVisible();
  await pagerank.getByRole('button', { name: 'Cancel' }).click();
  await expect(pagerank).toContainText('Switched off');
  await expect(await app.addStep('Degree')).toContainText('Highest: nodes 33, 0, 32');

  await pagerank.getByRole('button', { name: 'PageRank', exact: true }).click();
  await app.fill(pagerank, { Rounds: 50 });
  await pagerank.getByRole('button', { name: 'Run' }).click();
  await expect(pagerank).toContainText('Highest: nodes 33, 0, 32');
}

test('the analysis survives Cancel, bad files, a bad link and a lost worker', async ({ app, page }) => {
  await page.goto('/');
  const analysisWorker = page.workers()[0] ?? (await page.waitForEvent('worker'));
  await app.open('club.graphml', clubFiles['club.graphml']);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
  await cancelAnEndlessStep(app);

  const alert = app.notices.getByRole('alert');
  await app.drop('cut.graphml', clubFiles['club.graphml'].slice(0, 900));
  await expect(alert).toContainText(/cut\.graphml.*(ends|cut short|unclosed)/i);
  await app.drop('nothing.csv', '');
  await expect(alert).toContainText(/nothing\.csv.*empty/);
  await page.goto('/#v1.eNoLyS');
  await expect(alert).toContainText('This link is damaged');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('club.graphml');
  expect(await app.exportTable('Nodes as CSV')).toContainEqual(
    expect.objectContaining({ id: '33', degree: '17' }),
  );

  const closed = analysisWorker.waitForEvent('close');
  await analysisWorker.evaluate(() => void setTimeout(() => reportError(new Error('Lost on purpose'))));
  await closed;
  await expect(await app.addStep('Local clustering')).toContainText('Average 0.571');
  await expect(app.step('Degree')).toContainText('Highest: nodes 33, 0, 32');
  app.expectedError = 'Lost on purpose';
});

test('it works without cross-origin isolation, Cancel included', async ({ app, page, baseURL }) => {
  await page.route(baseURL, async (route) => {
    await route.fulfill({ contentType: 'text/html', body: await (await route.fetch()).body() });
  });
  await page.goto('/');
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
  await app.open('club.graphml', clubFiles['club.graphml']);
  await cancelAnEndlessStep(app);
  await expect(app.status).toContainText('Showing all 34 nodes and 78 edges');
});

test('a database that fails to download is reported, and the next try works', async ({
  app,
  page,
  context,
}) => {
  app.expectedError = 'Failed to fetch';
  await context.route('**/duckdb-eh.wasm', (route) => route.abort());
  await page.goto('/');
  await app.choose(/^Drop a file/, 'club.graphml', clubFiles['club.graphml']);
  await expect(app.notices.getByRole('alert')).toContainText('Weft could not load its database');

  await context.route('**/duckdb-browser-eh.worker.js', (route) => route.abort());
  await app.choose(/^Drop a file/, 'club.graphml', clubFiles['club.graphml']);
  const newAlert = app.notices.getByRole('alert').filter({ hasNotText: 'Failed to fetch' });
  await expect(newAlert).toContainText('Weft could not load its database');

  await context.unrouteAll();
  await app.open('club.graphml', clubFiles['club.graphml']);
});
