import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect } from '@playwright/test';
import { hostileGraph } from '@/test/hostile';
import { FORBIDDEN_QUERIES, ORDINARY_QUERIES } from '@/test/sql-guards';
import { test } from './support/workbench';

const TEXT = `<img src=x onerror=alert(1)>'"`;

test('SQL sees only its own graph, and hostile text stays text', async ({ app, page }) => {
  const tab = (name) => page.getByRole('tab', { name, exact: true }).click();
  const data = page.getByRole('region', { name: 'Data' });
  const editor = page.getByRole('textbox', { name: 'SQL query' });
  async function run(query) {
    await editor.fill(query);
    await editor.press('Control+Enter');
  }
  async function expectText(place) {
    await expect(place).toContainText(TEXT);
    await expect(page.locator('[onerror]')).toHaveCount(0);
  }
  await page.goto('/');
  await app.open('ring.csv', 'source,target\na,b\nb,c\nc,a\n');
  await tab('SQL');

  await test.step('ordinary SQL runs, and the rest is refused', async () => {
    const requests = [];
    const server = createServer((request, response) => response.end(String(requests.push(request.url))));
    await once(server.listen(0, '127.0.0.1').unref(), 'listening');
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const outward = [
      `FROM '${url}/a.csv'`,
      `INSTALL json FROM '${url}'`,
      'SET enable_external_access = true',
    ];
    // They take turns, so that no answer is mistaken for the one before.
    for (const [index, query] of [...FORBIDDEN_QUERIES, ...outward].entries()) {
      await run(ORDINARY_QUERIES[index % ORDINARY_QUERIES.length]);
      await expect(data.getByRole('alert')).toHaveCount(0);
      await expect(app.rows).toHaveText(['3']);
      await run(query);
      await expect(data.getByRole('alert'), query).toContainText(
        /only nodes and edges|There are two|invisible space|single SELECT|disabled/,
      );
    }
    server.close();
    expect(requests).toEqual([]);
  });

  await test.step('the title, completion, tables, inspector and palette', async () => {
    await app.open(`${TEXT}.json`, hostileGraph(TEXT).json(false));
    await tab('SQL');
    await editor.fill('');
    await editor.pressSequentially('SELECT img');
    await expectText(page.getByRole('option', { name: /img/ }).first());
    for (const name of ['Edges', 'Nodes']) {
      await tab(name);
      await expectText(app.rows.first());
      await expectText(data.locator('thead'));
    }
    await page.keyboard.press('Control+k');
    await page.keyboard.type('onerror');
    const found = app.dialog.getByRole('option', { name: `${TEXT}b`, exact: true });
    await expectText(found);
    await found.click();
    await expectText(app.details);
  });

  await test.step('the legend, a chart, a filter, DOT and a download', async () => {
    await tab('Style');
    await app.fill(app.details, { Colour: TEXT });
    await expectText(page.getByRole('region', { name: 'Legend' }));
    await tab('Charts');
    await app.fill(data, { Chart: 'Scatter' });
    await expectText(page.getByRole('application', { name: 'Scatter chart' }));
    await tab('Filter');
    await app.button('Add a filter').click();
    await page
      .getByRole('option', { name: /onerror/ })
      .first()
      .click();
    await expectText(app.details.getByRole('listitem', { name: /^Filter on/ }));
    await tab('DOT');
    await expect(data).toContainText('<img src=x onerror=alert(1)>');
    await expectText(page.getByRole('heading', { level: 1 }));
    const download = page.waitForEvent('download');
    await app.export('Nodes as CSV');
    expect((await download).suggestedFilename()).toBe("_img src=x onerror=alert(1)_'_-nodes.csv");
  });
});
