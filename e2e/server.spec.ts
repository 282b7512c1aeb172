import { expect } from '@playwright/test';
import { startServer } from '../test/server';
import { club, clubFiles } from './support/club';
import { test } from './support/workbench';

const TOKEN = 'a-long-token-for-this-test';
const FILES = { 'clubs/club.csv': clubFiles['club.csv'] };
const SECRET = 'Quartermaster';

let server: Awaited<ReturnType<typeof startServer>> | undefined;
test.afterEach(() => server?.stop());

test('a file of the server is analysed there, and nothing of this computer goes to it unasked', async ({
  app,
  page,
}, { outputDir }) => {
  const serve = (files, port = '0') => startServer(outputDir, files, ['--port', port], { WEFT_TOKEN: TOKEN });
  server = await serve(FILES);
  const { port, origin } = new URL(server.url);
  app.allowedOrigin = origin;
  // The browser does not show Playwright a body that is a blob.
  await page.addInitScript(() => {
    const { fetch } = window;
    window.sent = [];
    window.fetch = (url, init) => {
      if (init?.body) window.sent.push(new Response(init.body).text());
      return fetch(url, init);
    };
  });
  const sent = () => page.evaluate(async () => (await Promise.all(window.sent)).join());
  const alert = app.notices.getByRole('alert');

  await test.step('the token opens the folder', async () => {
    await page.goto(origin);
    await app.button('Enter the token').click();
    await app.fill(app.dialog, { Token: 'wrong' });
    await expect(app.dialog).toContainText('did not accept');
    await app.fill(app.dialog, { Token: TOKEN });
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.evaluate(() => navigator.clipboard.writeText('clu bs'));
    const search = page.getByLabel('Find in this folder');
    await search.press('ControlOrMeta+v');
    await expect(page.getByText('No name here has that in it.')).toBeVisible();
    // The paste was for the search, and is not opened as a graph.
    await expect(app.notices).toBeEmpty();
    await search.clear();
    await app.button(/^clubs/).click();
    await app.button(/^club\.csv/).click();
    await expect(app.status).toContainText('Runs on the server');
    await expect(app.status).toContainText('Showing all 34 nodes and 78 edges');
  });

  await test.step('steps run, can be cancelled, and fill tables and exports', async () => {
    const pagerank = await app.addStep('PageRank', { Rounds: 2_000_000_000 });
    await expect(pagerank.getByRole('progressbar')).toBeVisible();
    await pagerank.getByRole('button', { name: 'Cancel' }).click();
    await expect(await app.addStep('Degree')).toContainText('Highest: nodes 33, 0, 32');
    await expect(app.rows.first()).toHaveText(`33${club.degree('33')}`);
    const rows = await app.exportTable('Nodes as CSV');
    expect(Object.fromEntries(rows.map(({ id, degree }) => [id, Number(degree)]))).toEqual(
      Object.fromEntries(club.mapNodes((id) => [id, club.degree(id)])),
    );
  });

  await test.step('a local table is sent only when the user says so', async () => {
    const chooseTable = () => app.choose('Add a node table…', 'roles.csv', `id,role\n33,${SECRET}\n1,Cook\n`);
    await chooseTable();
    await app.button('Keep it here').click();
    await expect(app.dialog).toBeHidden();
    await chooseTable();
    await expect(app.dialog).toContainText('Send this file to the server?');
    expect(await sent()).not.toContain(SECRET);
    await app.button('Send').click();
    await app.button('Add its columns').click();
    await expect(app.rows.first()).toContainText(SECRET);
    expect(await sent()).toContain(SECRET);
  });

  await test.step('a lost server is reported, and the analysis goes on when it is back', async () => {
    await server.stop();
    await app.addStep('Local clustering');
    await expect(alert).toContainText('does not answer');
    await expect(app.status).toContainText('Not connected');
    server = await serve(FILES, port);
    await app.status.getByRole('button', { name: 'Reconnect' }).click();
    await expect(app.step('Local clustering')).toContainText('Average 0.571');
    await expect(app.status).toContainText('Runs on the server');
  });

  await test.step('a reload finds the file again, and notices that it has changed', async () => {
    await expect(page.getByRole('banner').getByText('Saved', { exact: true })).toBeVisible();
    await server.stop();
    server = await serve({ 'clubs/club.csv': `${clubFiles['club.csv']}0,new,Undirected\n` }, port);
    await page.reload();
    await app.button('Go on with the server’s file').click();
    await app.button('Keep it here').click();
    await expect(app.status).toContainText('Showing all 35 nodes and 79 edges');
    await expect(page.getByText('was not sent to it')).toBeVisible();
    expect(await sent()).not.toContain(SECRET);
  });

  await test.step('a local graph runs in the tab, and Undo goes back to the server', async () => {
    await app.open('mine.csv', `source,target\n${SECRET},b\nb,c\n`);
    await expect(app.status).toContainText('Runs in this tab');
    await expect(app.status).toContainText('Showing all 3 nodes');
    await app.button('Undo').click();
    await expect(app.status).toContainText('Runs on the server');
    await expect(app.status).toContainText('Showing all 35 nodes');
    expect(await sent()).not.toContain(SECRET);
  });
});
