import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from '@playwright/test';
import { toolkitSamples } from '../engine/recipe/toolkit-samples';
import { catalogue, expectFinding, offeredIn } from './support/catalogue';
import { test } from './support/workbench';

/** Bytes of script, uncompressed, as they were without toolkits: for the start page, and once the engine is warm. */
const MOST_BYTES = { usable: 1_365_827, warm: 2_287_532 };

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

const read = (path) => readFileSync(path, 'utf8');

/** Phrases outlast minifying, so they show which modules a script holds. */
const phrasesIn = (path) =>
  Array.from(
    read(path)
      .replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, '')
      .matchAll(/[a-z]+( [a-z]+){5,}/g),
    ([phrase]) => phrase,
  );

/** The modules that toolkits mean to load on demand. */
function onDemandModules() {
  const sources = filesIn('engine/toolkits', '.ts').filter((path) => !path.endsWith('.test.ts'));
  return sources
    .flatMap((path) =>
      Array.from(read(path).matchAll(/import\('(\.[^']+)'\)/g), ([, name]) =>
        join(dirname(path), `${name}.ts`),
      ),
    )
    .filter((path) => sources.includes(path));
}

test('the first page load has not grown, and holds no toolkit’s code', async ({ page, context }) => {
  const scripts = new Set();
  context.on('request', (request) => {
    const { pathname } = new URL(request.url());
    if (/^\/_next\/.*\.js$/.test(pathname)) scripts.add(join('dist/web', pathname));
  });
  const loaded = () => Array.from(scripts, read).join('');
  await page.addInitScript(() => {
    window.idleTasks = [];
    window.requestIdleCallback = (task) => window.idleTasks.push(task);
  });

  await page.goto('/', { waitUntil: 'networkidle' });
  await expect(page.getByRole('button', { name: 'Ring', exact: true })).toBeVisible();
  expect(Buffer.byteLength(loaded())).toBeLessThanOrEqual(MOST_BYTES.usable);
  const declared = [
    ...toolkitSamples,
    ...catalogue.filter(({ category }) => ['toolkit', 'learning'].includes(category)),
  ];
  const usable = loaded();
  expect(declared.filter(({ id }) => usable.includes(`"${id}"`))).toEqual([]);

  const started = context.waitForEvent('request', (request) => request.url().endsWith('duckdb-eh.wasm'));
  await page.evaluate(() => {
    for (const task of window.idleTasks) task();
  });
  await started;
  await expect.poll(() => loaded().includes('What do you want to know?')).toBe(true);
  const warm = loaded();
  expect(Buffer.byteLength(warm)).toBeLessThanOrEqual(MOST_BYTES.warm);

  const everything = filesIn('dist/web/_next', '.js').map(read).join('');
  const telling = onDemandModules()
    .map((path) => ({ path, phrases: phrasesIn(path).filter((phrase) => everything.includes(phrase)) }))
    .filter(({ phrases }) => phrases.length > 0);
  expect(telling.length).toBeGreaterThan(5);
  const early = telling.filter(({ phrases }) => phrases.every((phrase) => warm.includes(phrase)));
  expect(early.map(({ path }) => path)).toEqual([]);
});

test('each toolkit’s sample leads from the start page to its result', async ({ app, page }) => {
  await page.goto('/');
  for (const { title, steps, showsResult } of toolkitSamples) {
    await test.step(title, async () => {
      await page.getByText('More samples').click();
      await app.button(new RegExp(`^${title}`)).click();
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
      const operations = steps.map(({ op }) => catalogue.find(({ id }) => id === op));
      for (const operation of operations) await expectFinding(app.step(operation.title));
      await app.settled();
      if (showsResult)
        await expect(
          page.getByRole('tabpanel', { name: 'Result' }).locator('svg text, td').first(),
        ).toBeVisible();
      else expect(Math.max(...(await app.pixelsPerLegendColor()))).toBeGreaterThan(50);
      expect(await offeredIn(app)).toEqual(expect.arrayContaining(operations.map(({ id }) => id)));
      await app.button('Weft').click();
    });
  }
});
