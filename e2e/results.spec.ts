import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { test } from './support/workbench';

/** A square with a tail, whose short way round from Ann to Cy is the long one in miles. */
const towns = JSON.stringify({
  directed: false,
  nodes: ['Ann', 'Bo', 'Cy', 'Di', '=Ed'].map((name, index) => ({ id: `=${index}`, name })),
  links: ['019', '129', '031', '341', '421'].map(([from, to, miles]) => ({
    source: `=${from}`,
    target: `=${to}`,
    miles: Number(miles),
  })),
});

test('results are shown, each in its own way', async ({ app, page }) => {
  const legend = page.getByRole('region', { name: 'Legend' });
  const drawer = page.getByRole('region', { name: 'Data' });
  await page.goto('/');
  await app.open('towns.json', towns);

  await test.step('the console lights a route, which can be kept as a step', async () => {
    await app.rows.filter({ hasText: 'Ann' }).click();
    await app.button('Path to…').click();
    await expect(drawer.getByLabel('To', { exact: true })).toBeFocused();
    await page.keyboard.type('cy');
    await page.keyboard.press('Enter');
    await expect(drawer.getByRole('listitem')).toHaveText(['Ann', 'Bo', 'Cy']);
    await expect(legend).toContainText('Lit: Route3 nodes, 2 edges');
    await app.fill(drawer, { Length: 'miles' });
    await expect(drawer).toContainText(/Length 3 in 3 hops · found in [\d.]+ ms/);
    await app.button('Keep as a step').click();
    await expect(app.step('Shortest path')).toContainText('Length 3: Ann → Di → =Ed → Cy');
    await expect(legend).toContainText('shortest path4 nodes, 3 edges');
  });

  await test.step('a highlight fades the rest until it is turned off', async () => {
    await app.settled();
    const lit = await app.screenshot();
    await app.button('Turn off').click();
    await expect(legend).not.toContainText('Lit');
    await app.settled();
    expect((await app.screenshot()).equals(lit)).toBe(false);
    await app.button('Light up').click();
    await expect(legend).toContainText('4 nodes, 3 edges');
  });

  await test.step('a table sorts, lights a row and downloads', async () => {
    await app.fill(app.step('Shortest path'), { Paths: 2 });
    await app.button('Open the table (2 rows)').click();
    await app.button('length').click();
    await expect(app.rows.first()).toContainText('18');
    await app.rows.first().click();
    await expect(legend).toContainText('row 13 nodes, 2 edges');
    await app.act('Shortest path', 'Remove');

    await page.getByRole('tab', { name: 'Paths' }).click();
    await app.choose('Run a file of pairs…', 'pairs.txt', '=0 =2\n=3 =4\n');
    await expect(app.rows).toHaveCount(2);
    const download = page.waitForEvent('download');
    await app.button('Download CSV').click();
    const csv = await readFile(await (await download).path(), 'utf8');
    expect(csv).toMatch(/^source,target,length,ms\n"'=0","'=2",3,[\d.e-]+\n"'=3","'=4",1,/);
  });

  await test.step('a matrix is a heat map', async () => {
    await app.addStep('Matrix');
    const map = page.getByRole('img', { name: 'Heat map, from 0 to 1' });
    const { width, height } = await map.boundingBox();
    await map.hover({ position: { x: 0.7 * width, y: 0.1 * height } });
    await expect(drawer.getByRole('status')).toHaveText('1Row: AnnColumn: Di');
  });

  await test.step('switching a transform off brings the graph back', async () => {
    await app.button('Clear the selection').click();
    await page.getByRole('tab', { name: 'Nodes' }).click();
    await app.rows.filter({ hasText: 'Bo' }).click();
    await app.button('Neighbourhood').click();
    await expect(app.status).toContainText('all 3 nodes and 2 edges');
    await app.act('Neighbourhood', 'Switch off');
    await expect(app.status).toContainText('all 5 nodes and 5 edges');
  });
});

test('a step that would take minutes waits, and offers its estimate', async ({ app, page }) => {
  await page.goto('/?threads=1');
  await app.generate('Star', { Nodes: 300_000 });
  const exact = await app.addStep('Closeness');
  await expect(exact).toContainText(/could take about .* so it has not started/);
  await exact.getByRole('button', { name: /^Estimate/ }).click();
  await expect(app.step('Estimated closeness')).toContainText('Highest: nodes 0');

  const insisted = await app.addStep('Betweenness');
  await app.button('Run anyway').click();
  await expect(insisted.getByRole('progressbar').or(insisted.getByText('Highest: nodes 0'))).toBeVisible();
});
