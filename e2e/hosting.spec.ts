import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { sealRelease } from '../scripts/lib/release.js';
import { plainHost } from './support/plain-host';
import { test as base, Workbench } from './support/workbench';

const test = base.extend({
  host: async ({ browserName: _ }, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'weft-host-'));
    const host = await plainHost(folder);
    await use({ ...host, folder });
    host.close();
    rmSync(folder, { recursive: true });
  },
});

const cacheNames = (page) => page.evaluate(() => caches.keys());
const textAt = (page, url) => page.evaluate(async (url) => (await fetch(url)).text(), url);
const isControlled = (page) => page.evaluate(() => navigator.serviceWorker.controller?.state === 'activated');

/** Looks for a new release, and gives the state that its installation ends in. */
const lookForRelease = (page) =>
  page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    await new Promise((resolve) => installing.addEventListener('statechange', resolve));
    return installing.state;
  });

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('a plain host serves it from a folder, then it works offline and updates', async ({
    app,
    page,
    context,
    host,
  }) => {
    const site = join(host.folder, 'our tools/weft');
    const root = `${host.origin}/our%20tools/weft/`;
    execFileSync(process.execPath, ['dist/cli/weft.js', 'site', site]);
    app.allowedOrigin = host.origin;
    const wasmDownloads = () => host.requests.filter((path) => path.endsWith('duckdb-eh.wasm')).length;
    const otherCopy = `weft ${root}beta/ 0123`;

    await test.step('the first visit, without the last slash, has one thread', async () => {
      await page.goto(root.slice(0, -1));
      await app.button(/^Karate club/).click();
      await expect(await app.addStep('Degree')).toContainText('Highest');
      expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
      await expect.poll(() => cacheNames(page)).toEqual([expect.stringMatching(/ [\da-f]{16}$/)]);
      expect(wasmDownloads()).toBe(1);
      await page.evaluate((name) => caches.open(name), otherCopy);
    });

    await test.step('offline it has threads, and the parts that were never used', async () => {
      await context.setOffline(true);
      await page.goto('about:blank');
      host.requests.length = 0;
      await page.goto(root);
      expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
      await app.button(/^Software dependencies/).click();
      await expect(app.button('Layout: Layered')).toBeVisible();
      await expect(await app.addStep('Betweenness')).toContainText('Highest');
      await app.settled();
      await expect(page.locator('[role=alert]:not(#__next-route-announcer__)')).toHaveCount(0);
      expect(
        await page.evaluate(async () => (await document.fonts.load('1em "Inter Variable"', 'Ж')).length),
      ).toBe(1);
      expect(host.requests.filter((path) => !path.endsWith('/sw.js'))).toEqual([]);
      await context.setOffline(false);
    });

    await test.step('what the release does not list always comes from the host', async () => {
      for (const answer of ['first', 'second']) {
        writeFileSync(join(site, 'api'), answer);
        expect(await textAt(page, 'api')).toBe(answer);
      }
      rmSync(join(site, 'api'));
    });

    const before = await cacheNames(page);
    const licences = join(site, 'licenses.txt');
    const offer = app.notices.getByText('A new version of Weft is ready.');

    await test.step('a release that is half uploaded is not installed', async () => {
      appendFileSync(licences, 'Second release');
      await sealRelease(site);
      const whole = readFileSync(licences);
      writeFileSync(licences, whole.subarray(0, 100));
      expect(await lookForRelease(page)).toBe('redundant');
      expect(await cacheNames(page)).toEqual(before);
      await expect(offer).toBeHidden();
      writeFileSync(licences, whole);
    });

    await test.step('a whole one is offered, and waits for the last tab', async () => {
      expect(await lookForRelease(page)).toBe('installed');
      await expect(offer).toBeVisible();
      const other = new Workbench(await context.newPage());
      await other.page.goto(root);
      await other.button('Reload').click();
      await expect(other.notices).toContainText('Close Weft in your other tabs');
      expect(await textAt(page, 'licenses.txt')).not.toContain('Second release');
      await other.page.close();

      await Promise.all([page.waitForEvent('load'), app.button('Reload').click()]);
      expect(await isControlled(page)).toBe(true);
      expect(await textAt(page, 'licenses.txt')).toContain('Second release');
      const release = await page.locator('meta[name=weft-release]').getAttribute('content');
      expect(before).not.toContain(`weft ${root} ${release}`);
      expect(await cacheNames(page)).toEqual([otherCopy, `weft ${root} ${release}`]);
      expect(wasmDownloads()).toBe(0);
    });
  });
});

test('the policy stops an inline script, and a worker that calls another origin', async ({
  page,
  host,
  violations,
}) => {
  const started = page.waitForEvent('worker');
  await page.goto('/');
  await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'self.hasRun = true' }));
  });
  expect(await page.evaluate(() => self.hasRun)).toBeUndefined();

  const call = (url) => fetch(url, { mode: 'no-cors' }).catch(() => {});
  await (await started).evaluate(call, `${host.origin}/from-worker`);
  await page.evaluate(call, `${host.origin}/from-page`);
  expect(host.requests).toEqual(['/from-page']);

  await expect
    // The header and the meta tag each report a refusal.
    .poll(() => [...new Set(violations)])
    .toEqual(['script-src-elem inline', `connect-src ${host.origin}/from-worker`]);
  violations.length = 0;

  await test.step('another origin can still frame the page', async () => {
    writeFileSync(join(host.folder, 'index.html'), `<iframe src="${page.url()}"></iframe>`);
    await page.goto(host.origin);
    await expect(page.frameLocator('iframe').getByRole('heading', { level: 1 })).toBeVisible();
  });
});
