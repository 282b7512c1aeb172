import { once } from 'node:events';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { expect } from '@playwright/test';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { clubFiles } from './support/club';
import { test } from './support/workbench';

const RATINGS = 'user,film,stars\n1,1,5\n1,2,3\n2,2,4\n';
const ROUTES = 'AF,CDG,JFK,3\nAF,CDG,LHR,9\nBA,LHR,JFK,7\nBA,LHR,SIN,1\n';
const AIRPORTS = 'city,code\nParis,CDG\nLondon,LHR\nNew York,JFK\nLima,LIM\n';

const sourceCard = (app) => app.step('Source');
const title = (app) => app.page.getByRole('heading', { level: 1 });

async function openBy(app, way) {
  await app.button('Open').click();
  await app.page.getByRole('menuitem', { name: way }).click();
}

async function confirm(app, button) {
  await app.dialog.getByRole('button', { name: button, exact: true }).click();
  await expect(app.dialog).toBeHidden();
}

async function serve(files) {
  const requests = [];
  const server = createServer(({ url, headers }, response) => {
    requests.push(headers);
    const path = url.split('?')[0];
    const allowed = path === '/private.csv' ? {} : { 'Access-Control-Allow-Origin': '*' };
    response.writeHead(files[path] ? 200 : 404, { ...allowed, Connection: 'close' }).end(files[path]);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return { server, requests, origin: `http://127.0.0.1:${server.address().port}` };
}

test('files come in every way, are read as the user says, and go out again', async ({
  app,
  page,
  context,
}) => {
  await page.goto('/');

  await test.step('text pasted on the start page opens', async () => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await expect(app.button(/^Ring/)).toBeVisible();
    await page.evaluate(() => navigator.clipboard.writeText('from\tto\na\tb\nb\tc\n'));
    await page.keyboard.press('ControlOrMeta+v');
    await expect(sourceCard(app)).toContainText('3 nodes, 2 edges');
  });

  await test.step('reading again keeps the steps, and can be undone', async () => {
    await app.drop('ratings.csv', RATINGS.replace('user,film', 'source,target'));
    await expect(sourceCard(app)).toContainText('2 nodes, 3 edges');
    await app.addStep('Degree');
    await app.readAgain({ 'Two-mode': 'Yes, two kinds', Weight: 'stars' });
    await expect(sourceCard(app)).toContainText('4 nodes, 3 edges');
    await expect(app.step('Degree')).toContainText('Highest');
    expect((await app.exportTable('Edges as CSV')).map(({ weight }) => Number(weight))).toEqual([5, 3, 4]);
    await app.button('Undo').click();
    await expect(sourceCard(app)).toContainText('2 nodes, 3 edges');
  });

  await test.step('a file that fails offers the preview, and the analysis stays', async () => {
    await app.drop('odd.txt', 'from~to\na~b\nb~c\n');
    const remedy = app.notices.getByRole('button', { name: 'Change how it is read' });
    await remedy.click();
    await expect(app.dialog.getByRole('alert')).toContainText('odd.txt');
    await confirm(app, 'Cancel');
    await expect(title(app)).toHaveText('ratings.csv');
  });

  await test.step('a doubtful file goes to the preview first', async () => {
    await app.drop('routes.dat', ROUTES);
    await app.fill(app.dialog, { Target: 'Column 3', Source: 'Column 2' });
    await expect(app.dialog.getByRole('columnheader', { name: /Source.*Column 2/i })).toBeVisible();
    await confirm(app, 'Open');
    await expect(sourceCard(app)).toContainText('4 nodes, 4 edges');
  });

  await test.step('a node table is matched before it becomes a step', async () => {
    await app.choose('Add a node table…', 'airports.csv', AIRPORTS);
    await expect(app.dialog.getByRole('columnheader', { name: /Key.*code/i })).toBeVisible();
    await expect(app.dialog).toContainText(/3 of 4 rows/);
    await confirm(app, 'Add its columns');
    expect(await app.exportTable('Nodes as CSV')).toContainEqual({ id: 'LHR', city: 'London' });
  });

  await test.step('a zip and a folder open as one graph', async () => {
    const members = {
      'edges.csv': 'source,target\na,b\n',
      'nodes.csv': 'id,age\na,1\nb,2\nc,3\n',
      'README.md': '# Hi',
    };
    const zip = zipSync(
      Object.fromEntries(Object.entries(members).map(([name, text]) => [name, strToU8(text)])),
    );
    await app.open('people.zip', zip);
    await expect(sourceCard(app)).toContainText('3 nodes, 1 edge');

    const folder = test.info().outputPath('people');
    await mkdir(folder, { recursive: true });
    for (const [name, text] of Object.entries(members)) await writeFile(`${folder}/${name}`, text);
    const chooser = page.waitForEvent('filechooser');
    await openBy(app, 'Choose a folder');
    await (await chooser).setFiles(folder);
    await expect(title(app)).toHaveText('edges.csv');
    await expect(sourceCard(app)).toContainText('3 nodes, 1 edge');
  });

  await test.step('a URL is fetched on request, with no cookie or referrer', async () => {
    const { server, requests, origin } = await serve({
      '/club.csv': clubFiles['club.csv'],
      '/private.csv': 'a,b',
    });
    app.allowedOrigin = origin;
    await context.addCookies([{ name: 'secret', value: '1', url: origin }]);
    await openBy(app, 'Open a URL');
    await app.dialog.getByLabel('Address').fill(`${origin}/gone.csv`);
    expect(requests).toEqual([]);
    await app.button('Download and open').click();
    await expect(app.dialog.getByRole('alert')).toContainText('has no file at this address');
    await app.fill(app.dialog, { Address: `${origin}/private.csv` });
    await expect(app.dialog.getByRole('alert')).toContainText('CORS');
    await app.fill(app.dialog, { Address: `${origin}/club.csv?token=secret` });
    await expect(sourceCard(app)).toContainText('34 nodes, 78 edges');
    await expect(sourceCard(app).getByText(/^From /)).toBeHidden();
    expect(requests.map(({ cookie, referer }) => cookie ?? referer)).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    server.close();
  });

  await test.step('exports have clusters, and a format of several files is zipped', async () => {
    await app.addStep('Louvain communities');
    expect(await app.export('Graph as DOT', { 'Clusters by': 'Community' })).toMatch(/subgraph "?cluster/);
    const download = page.waitForEvent('download');
    await app.export('Graph as Graphalytics');
    const members = unzipSync(await readFile(await (await download).path()));
    expect(Object.keys(members).sort()).toEqual(['club.e', 'club.properties', 'club.v']);
    expect(Buffer.from(members['club.e']).toString().trim().split('\n')).toHaveLength(78);
  });

  await test.step('the DOT tab’s text opens again, with its positions and colours', async () => {
    await page.getByRole('tab', { name: 'DOT' }).click();
    await app.button('Copy').click();
    await expect(app.notices).toContainText('DOT copied');
    await openBy(app, 'Paste text');
    await app.dialog.getByLabel('Text').press('ControlOrMeta+v');
    await confirm(app, 'Open');
    await expect(title(app)).toHaveText('pasted.txt');
    await expect(app.status).toContainText('Showing all 34 nodes and 78 edges');
    await expect(page.getByRole('region', { name: 'Legend' })).toContainText('Colours from the file');
    await expect(page.getByRole('button', { name: 'Layout: From the file' })).toBeVisible();
    await app.settled();
    expect(Math.min(...(await app.pixelsPerLegendColor()))).toBeGreaterThan(100);
    await page.getByRole('button', { name: 'Layout: From the file' }).click();
    await page.getByRole('combobox', { name: 'Layout' }).selectOption('Force');
    await expect(page.getByRole('button', { name: 'Layout: Force' })).toBeVisible();
  });
});
