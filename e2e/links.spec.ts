import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from '@playwright/test';
import { decodeLink } from '../engine/recipe/link';
import { KITE } from '../test/command';
import { test } from './support/workbench';

const title = (app) => app.page.getByRole('heading', { level: 1 });
const START = 'See what your network is made of';

async function inAddress(page) {
  return (await decodeLink(page.url()).catch(() => undefined))?.recipe;
}

/** Another origin, which serves whatever `pages` holds at the time. */
async function serve(pages) {
  const requests = [];
  const server = createServer(({ url, headers }, response) => {
    if (url.endsWith('.csv')) requests.push(headers);
    const type = url.endsWith('.csv') ? 'text/csv' : 'text/html';
    response.writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Content-Type': type }).end(pages[url]);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return { server, requests, origin: `http://127.0.0.1:${server.address().port}` };
}

test('the address follows the analysis, and Back and Forward follow the address', async ({ app, page }) => {
  const entries = () => page.evaluate(() => history.length);
  await page.goto('/');
  const before = await entries();

  await test.step('changes rewrite one entry', async () => {
    await app.open('kite.csv', KITE);
    await app.addStep('Degree');
    await app.settled();
    await app.button('Zoom in').click();
    await expect
      .poll(() => inAddress(page))
      .toMatchObject({ steps: [{ op: 'degree' }], view: { camera: { ratio: expect.any(Number) } } });
    expect(await entries()).toBe(before + 1);
  });

  await test.step('between analyses and the start page', async () => {
    await app.open('pair.csv', 'source,target\nx,y\n');
    await page.goBack();
    await expect(title(app)).toHaveText('kite.csv');
    await expect(app.step('Degree')).toBeVisible();
    await page.goBack();
    await expect(title(app)).toHaveText(START);
    expect(new URL(page.url()).hash).toBe('');
    await page.goForward();
    await expect(title(app)).toHaveText('kite.csv');
    await page.goForward();
    await expect(title(app)).toHaveText('pair.csv');
    expect(await entries()).toBe(before + 2);
  });

  await test.step('a reload keeps the analysis and the way back', async () => {
    // Until its file is copied, a reader is asked before leaving, and Playwright says yes.
    await expect(page.getByRole('banner')).toContainText('Saved');
    await expect.poll(() => inAddress(page)).toMatchObject({ sources: [{ name: 'pair.csv' }] });
    await page.reload();
    await expect(title(app)).toHaveText('pair.csv');
    await page.goBack();
    await expect(app.step('Degree')).toBeVisible();
  });

  await test.step('an entry with no link and nothing saved says so', async () => {
    await page.evaluate(() => {
      History.prototype.replaceState.call(history, { savedId: 'gone' }, '', '/');
      dispatchEvent(new PopStateEvent('popstate'));
    });
    await expect(app.notices).toContainText('not saved in this browser');
  });

  await test.step('a link without its data uses the copy that is here', async () => {
    const whole = await app.share();
    await expect(app.dialog).toContainText(/kite\.csv.*Anyone with the link can read it/);
    await app.dialog.getByLabel('Leave the data out').check();
    await expect(app.dialog).toContainText('Only its name, size and hash');
    const bare = await app.dialog.getByRole('textbox', { name: 'Link' }).inputValue();
    expect([(await decodeLink(whole)).files.size, (await decodeLink(bare)).files.size]).toEqual([1, 0]);
    await page.goto('about:blank');
    await page.goto(bare);
    await expect(app.step('Degree')).toContainText('Highest');
  });

  await test.step('a bad link says why, and the analysis stays', async () => {
    for (const [fragment, message] of [
      ['v1.AAAA', 'damaged'],
      ['v2.AAAA', 'newer version'],
      [`v1.${'A'.repeat(130_000)}`, 'longer than'],
    ]) {
      await page.evaluate((hash) => location.assign(`#${hash}`), fragment);
      await expect(app.notices).toContainText(message);
      await expect.poll(() => inAddress(page)).toMatchObject({ sources: [{ name: 'kite.csv' }] });
    }
  });

  await test.step('a recipe by hand asks for its file, and one with a hash says when it differs', async () => {
    const recipe = (source) => JSON.stringify({ version: 1, title: source.name, sources: [source] });
    await app.drop('a.recipe.json', recipe({ name: 'data/own.csv' }));
    await app.choose('Choose file', 'own.csv', KITE);
    await expect(title(app)).toHaveText('data/own.csv');
    await app.drop('b.recipe.json', recipe({ name: 'theirs.csv', sha256: '0'.repeat(64) }));
    await app.choose('Choose file', 'mine.csv', 'source,target\np,q\nq,r\n');
    await app.button('Go on with my file').click();
    await expect(page.getByRole('banner')).toContainText(/theirs\.csv.*3 nodes/);
  });
});

test('a file on the web is fetched when the reader agrees, in an embed too', async ({
  app,
  page,
  openFresh,
}) => {
  const pages = { '/kite.csv': KITE };
  const { server, requests, origin } = await serve(pages);
  app.allowedOrigin = origin;
  await page.goto('/');
  await app.choose(
    /^Drop a file/,
    'web.recipe.json',
    JSON.stringify({
      version: 1,
      sources: [{ name: 'kite.csv', url: `${origin}/kite.csv` }],
      steps: [{ op: 'louvain' }],
    }),
  );
  await expect(app.dialog).toContainText(`${origin}/kite.csv`);
  expect(requests).toEqual([]);
  await app.button(/^Download from 127/).click();
  await app.settled();
  const finding = await app
    .step('Louvain communities')
    .getByRole('status', { name: 'Finding' })
    .textContent();
  const link = await app.share();
  expect((await decodeLink(link)).files.size).toBe(0);
  pages['/'] = `<!doctype html>${await app.dialog.getByRole('textbox', { name: 'Embed' }).inputValue()}`;
  await page.goto('about:blank');

  const { page: host } = await openFresh(origin);
  await host.bringToFront();
  await host.context().addCookies([{ name: 'session', value: '1', url: origin }]);
  const embed = host.frameLocator('iframe');
  const download = embed.getByRole('button', { name: /^Download from 127/ });

  await test.step('a file that has changed is refused', async () => {
    await expect(download).toBeVisible();
    expect(requests).toHaveLength(1);
    pages['/kite.csv'] = KITE.replace('d', 'e');
    await download.click();
    await expect(embed.getByRole('alert')).toContainText('differs');
    pages['/kite.csv'] = KITE;
    await download.click();
  });

  await test.step('the embed shows the analysis, without isolation, and offers no edit', async () => {
    await expect(embed.getByRole('status', { name: 'Finding' })).toHaveText(finding);
    await expect(embed.getByRole('region', { name: 'Legend' })).toContainText('Community');
    await expect(embed.getByRole('img', { name: /^Picture/ })).toHaveAttribute('aria-busy', 'false');
    await expect(embed.getByRole('application')).toHaveCount(0);
    const inside = await embed.getByRole('link', { name: 'Open in Weft' }).evaluate(async ({ href }) => ({
      href,
      isIsolated: crossOriginIsolated,
      stored: [...(await indexedDB.databases()), ...Object.keys(localStorage)],
    }));
    expect(inside).toEqual({ href: link, isIsolated: false, stored: [] });
    expect(requests.map(({ cookie, referer }) => cookie ?? referer)).toEqual(Array(3).fill(undefined));
  });
  server.close();
});
