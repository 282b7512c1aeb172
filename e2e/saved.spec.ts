import { readFile, rm, writeFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { dumpStore, loadStore } from './support/browser-store';
import { clubFiles } from './support/club';
import { test, Workbench } from './support/workbench';

const heading = ({ page }) => page.getByRole('heading', { level: 1 });
const savedWork = ({ page }) => page.getByRole('region', { name: 'Saved work' });
const card = (app, name) => savedWork(app).getByRole('listitem', { name, exact: true });
const reopen = (app, name) => card(app, name).getByRole('button').first().click();
const isSaved = ({ page }) =>
  expect(page.getByRole('banner').getByText('Saved', { exact: true })).toBeVisible();
const entries = async ({ page }, store) => (await dumpStore(page)).stores[store].entries;
const titles = async (app) => (await entries(app, 'analyses')).map(({ value }) => value.title).sort();

async function newTab(context, address = '/') {
  const page = await context.newPage();
  await page.goto(address);
  return new Workbench(page);
}

/** A page of the app's origin that runs none of its code. */
const BARE_PAGE = '/icon.svg';

async function typeTitle(app, title) {
  await app.button('Rename the analysis').click();
  await app.page.getByRole('textbox', { name: 'Name of the analysis' }).fill(title);
}

async function rename(app, title) {
  await typeTitle(app, title);
  await app.page.keyboard.press('Enter');
}

async function choose(app, title, action) {
  await app.button(`Actions for ${title}`).click();
  await app.page.getByRole('menuitem', { name: action }).click();
}

async function remove(app, title) {
  await choose(app, title, 'Delete…');
  await app.button('Delete').click();
  await expect(card(app, title)).toBeHidden();
}

test('work outlives its file, a reload and a crash', async ({ app, page, context }, testInfo) => {
  await page.goto('/');

  await test.step('a file is saved once, and a sample that is only looked at never', async () => {
    await app.button(/^Karate club/).click();
    await expect(heading(app)).toHaveText('Karate club');
    const path = testInfo.outputPath('club.csv');
    await writeFile(path, clubFiles['club.csv']);
    for (let time = 0; time < 2; time++) {
      await app.button('Weft').click();
      const chooser = page.waitForEvent('filechooser');
      await app.button(/^Drop a file/).click();
      await (await chooser).setFiles(path);
      await isSaved(app);
    }
    await rm(path);
    expect(await titles(app)).toEqual(['club.csv']);
  });

  await test.step('a reload during a step, in the same instant as a change', async () => {
    // The second opening is an analysis of its own, so the first stays as it was.
    await app.addStep('Degree');
    await app.addStep('PageRank', { Rounds: 2_000_000_000 });
    await expect(app.step('PageRank').getByRole('progressbar')).toBeVisible();
    await typeTitle(app, 'Last words');
    const reloaded = page.waitForEvent('load');
    await page.evaluate(() => {
      (document.activeElement as HTMLElement).blur();
      location.reload();
    });
    await reloaded;
    await expect(heading(app)).toHaveText('Last words');
    await expect(app.step('Degree')).toContainText('Highest: nodes 33, 0, 32');
    await expect(app.step('PageRank').getByRole('progressbar')).toBeVisible();
    expect(await titles(app)).toEqual(['Last words', 'club.csv']);
  });

  await test.step('a crash before it has finished opening', async () => {
    const crashed = page.waitForEvent('crash');
    (await context.newCDPSession(page)).send('Page.crash').catch(() => {});
    await crashed;
    const next = await newTab(context);
    await expect(card(next, 'Last words')).toContainText('34 nodes · 78 edges');
    await reopen(next, 'Last words');
    await expect(next.dialog).toContainText('did not finish opening');
    await next.button('Open a copy with steps off').click();
    await expect(next.step('PageRank')).toContainText('Switched off');
    await expect(next.status).toContainText('Showing all 34 nodes and 78 edges');
    await isSaved(next);
    expect(await titles(next)).toEqual(['Last words', 'Last words (steps off)', 'club.csv']);
    expect(await entries(next, 'files')).toHaveLength(1);
  });
});

test('a version 1 store opens whole, and two tabs share it', async ({ app, page, context }) => {
  await page.goto(BARE_PAGE);
  await loadStore(page, JSON.parse(await readFile('test/fixtures/v1/browser-store.json', 'utf8')));
  await page.goto('/');

  await test.step('its analyses, source, attachment and thumbnail are there', async () => {
    await expect(card(app, 'club.csv').locator('img')).toHaveJSProperty('naturalWidth', 128);
    await expect(savedWork(app)).toContainText(/\d+ kB used/);
    await reopen(app, 'Les Misérables');
    await expect(app.step('PageRank')).toContainText('Highest: Valjean');
    await app.button('Weft').click();
    await reopen(app, 'club.csv');
    await expect(heading(app)).toHaveText('club.csv');
    expect(await app.exportTable('Nodes as CSV')).toContainEqual(
      expect.objectContaining({ id: '33', degree: '17', role: 'president' }),
    );
  });

  await test.step('Back finds an analysis under the name that the list gave it since', async () => {
    await page.goBack();
    await choose(app, 'Les Misérables', 'Rename…');
    await app.fill(app.dialog, { 'Name of the analysis': 'Hugo' });
    await expect(card(app, 'Hugo')).toBeVisible();
    await page.goBack();
    await expect(heading(app)).toHaveText('Hugo');
    await app.button('Weft').click();
    await reopen(app, 'club.csv');
    await expect(heading(app)).toHaveText('club.csv');
  });

  const other = await newTab(context);
  await test.step('the second tab to change it becomes a copy', async () => {
    await reopen(other, 'club.csv');
    await isSaved(other);
    await other.addStep('PageRank');
    await isSaved(other);
    await page.bringToFront();
    await app.addStep('Local clustering');
    await expect(app.notices).toContainText('changed in another tab');
    await expect(heading(app)).toHaveText('club.csv (copy)');
    await isSaved(app);
    const recipes = Object.fromEntries(
      (await entries(app, 'analyses')).map(({ value }) => [value.title, value.recipe]),
    );
    expect(recipes['club.csv']).toMatch(/pagerank/);
    expect(recipes['club.csv']).not.toMatch(/clustering/);
    expect(recipes['club.csv (copy)']).toMatch(/clustering/);
    expect(recipes['club.csv (copy)']).not.toMatch(/pagerank/);
  });

  await test.step('files go with the last analysis that uses them', async () => {
    await other.page.bringToFront();
    await other.button('Weft').click();
    await choose(other, 'club.csv', 'Duplicate');
    await choose(other, 'club.csv (copy 2)', 'Rename…');
    await other.fill(other.dialog, { 'Name of the analysis': 'Spare' });
    await remove(other, 'club.csv');
    await remove(other, 'club.csv (copy)');
    expect(await entries(other, 'pieces')).toHaveLength(2);
    await remove(other, 'Spare');
    await expect.poll(() => entries(other, 'pieces')).toEqual([]);
    await other.page.close();
  });

  await test.step('the first tab loses nothing by that, even with its worker', async () => {
    await page.bringToFront();
    await expect(app.button('Not saved')).toBeVisible();
    const [worker] = page.workers();
    const closed = worker.waitForEvent('close');
    app.expectedError = 'Lost on purpose';
    await worker.evaluate(() => void setTimeout(() => reportError(new Error('Lost on purpose'))));
    await closed;
    await expect(await app.addStep('PageRank')).toContainText('Highest: nodes 33, 0, 32');
    await isSaved(app);
    expect(await titles(app)).toEqual(['Hugo', 'club.csv (copy)']);
    expect(await entries(app, 'files')).toHaveLength(2);
  });
});

test('storage that is blocked, full or newer is reported', async ({ app, page, context, baseURL }) => {
  const devtools = await context.newCDPSession(page);
  const origin = new URL(baseURL).origin;
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
  });
  await page.goto('/');
  await devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  const alert = app.notices.getByRole('alert');
  async function saveAgain() {
    await app.button('Not saved').click();
    await app.button('Save again').click();
  }

  await test.step('blocked', async () => {
    await app.open('club.csv', clubFiles['club.csv']);
    await expect(alert).toContainText('does not let Weft save');
    await expect(await app.addStep('Degree')).toContainText('Highest: nodes 33, 0, 32');
    await page.evaluate(() => Reflect.deleteProperty(indexedDB, 'open'));
  });

  await test.step('full', async () => {
    await saveAgain();
    await expect(alert).toContainText('storage is full');
    const download = page.waitForEvent('download');
    await app.button('Download the bundle').click();
    expect((await download).suggestedFilename()).toBe('club.weft');
    await devtools.send('Storage.overrideQuotaForOrigin', { origin });
    await saveAgain();
    await isSaved(app);
    expect(await entries(app, 'files')).toHaveLength(1);
  });

  await test.step('cleared', async () => {
    await devtools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
    await saveAgain();
    await isSaved(app);
    expect(await entries(app, 'files')).toHaveLength(1);
  });

  await test.step('newer', async () => {
    await loadStore(await newTab(context, BARE_PAGE).then((tab) => tab.page), { version: 2, stores: {} });
    await page.bringToFront();
    await rename(app, 'Too late');
    await expect(alert).toContainText('saved by a newer version of Weft');
    expect(await titles(app)).toEqual(['club.csv']);
  });
});

test('automation saves nothing', async ({ app, page }) => {
  await page.goto('/?automation');
  await app.open('club.csv', clubFiles['club.csv']);
  await expect(await app.addStep('Degree')).toContainText('Highest: nodes 33, 0, 32');
  expect(await page.evaluate(() => indexedDB.databases())).toEqual([]);
});
