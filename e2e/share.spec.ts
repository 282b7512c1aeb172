import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { clubFiles } from './support/club';
import { test } from './support/workbench';

const digest = (data) => createHash('sha256').update(data).digest('hex');

async function expectSameElsewhere(app, openFresh) {
  const numbers = await app.export('Nodes as CSV');
  const link = await app.share();
  expect(await app.page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  await app.page.keyboard.press('Escape');

  const other = await openFresh(link);
  expect(await other.export('Nodes as CSV')).toBe(numbers);
  await expect(other.details).toHaveText(await app.details.textContent());
  const isSamePicture = async () => (await other.screenshot()).equals(await app.screenshot());
  await expect.poll(isSamePicture).toBe(true);
  expect(Math.max(...(await other.pixelsPerLegendColor()))).toBeGreaterThan(200);
}

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test('a link gives the same numbers and picture in a fresh profile', async ({ app, page, openFresh }) => {
  await page.goto('/');

  await test.step('a sample, zoomed, with a selection', async () => {
    await app.button(/^Les Misérables/).click();
    await app.settled();
    await app.button('Zoom in').click();
    await app.rows.filter({ hasText: 'Marius' }).click();
    await expect(app.details).toContainText('19 neighbours');
    await expectSameElsewhere(app, openFresh);
  });

  await test.step('a generator', async () => {
    await app.button('Weft').click();
    await app.generate('Small world', { Nodes: 120, Seed: 7 });
    await app.addStep('Louvain communities', { Seed: 3 });
    await expectSameElsewhere(app, openFresh);
  });

  await test.step('a small file', async () => {
    await app.open('club.csv', clubFiles['club.csv']);
    await app.addStep('Partition');
    await expectSameElsewhere(app, openFresh);
  });
});

test('a link to a large file asks for it, and takes only the same', async ({ app, page, openFresh }) => {
  // Hashes do not compress, so few rows are too many for a link.
  const rows = Array.from({ length: 4000 }, (_, row) => `${row % 20},${row % 7},${digest(String(row))}\n`);
  const content = `source,target,note\n${rows.join('')}`;
  await page.goto('/');
  await app.open('large.csv', content);
  await app.addStep('Degree');
  const numbers = await app.export('Nodes as CSV');
  const link = await app.share();
  await expect(page.getByRole('dialog')).toContainText(/too large to travel.*large\.csv/);

  const other = await openFresh(link);
  await expect(other.page.getByRole('dialog')).toContainText('large.csv');
  await other.choose('Choose file', 'large.csv', `${content}1,2,more\n`);
  await expect(other.page.getByRole('dialog').getByRole('alert')).toContainText('differs');
  await expect(other.button('Go on with my file')).toBeVisible();
  await other.choose('Choose file', 'renamed.csv', content);
  expect(await other.export('Nodes as CSV')).toBe(numbers);

  await test.step('a bundle holds the file, and opens from the picker', async () => {
    const download = page.waitForEvent('download');
    await app.button('Download bundle').click();
    const bundle = await readFile(await (await download).path());
    await app.dialog.getByRole('button', { name: 'Close' }).click();
    const reader = await openFresh(new URL('.', link).href);
    await reader.choose(/^Drop a file/, 'cut.weft', bundle.subarray(0, -40));
    await expect(reader.notices).toContainText('cut short');
    await reader.choose(/^Drop a file/, 'large.weft', bundle);
    expect(await reader.export('Nodes as CSV')).toBe(numbers);
  });
});
