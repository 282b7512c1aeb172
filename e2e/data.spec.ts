import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { club, clubFiles } from './support/club';
import { test } from './support/workbench';

const withDegree = (isWanted) => club.filterNodes((node) => isWanted(club.degree(node)));

test('tables, charts and SQL share a selection, and a query becomes steps', async ({ app, page }) => {
  const tab = (name) => page.getByRole('tab', { name, exact: true }).click();
  const data = page.getByRole('region', { name: 'Data' });
  const ids = app.rows.locator('td:first-child');
  const selectedIds = app.rows.and(page.locator('[aria-current=true]')).locator('td:first-child');
  const editor = page.getByRole('textbox', { name: 'SQL query' });
  async function run(query) {
    await editor.fill(query);
    await editor.press('Control+Enter');
  }
  async function downloaded(button) {
    const download = page.waitForEvent('download');
    await app.button(button).click();
    return readFile(await (await download).path(), 'utf8');
  }
  await page.goto('/');
  await app.open('club.csv', clubFiles['club.csv']);
  const hubs = withDegree((degree) => degree >= 10).sort((a, b) => club.degree(b) - club.degree(a));

  await test.step('the editor completes, explains a fault, and lets Tab go', async () => {
    await tab('SQL');
    await app.button('Run').click();
    await expect(app.rows.first()).toHaveText(`${hubs[0]}17`);
    await app.button('Add as column').click();
    await page.getByRole('menuitem', { name: 'links' }).click();
    await expect(app.step('Calculate a column')).toContainText('to 17; no value for 14 nodes');
    await editor.fill('');
    await editor.pressSequentially('SELECT lin');
    await page.getByRole('option', { name: /^links/ }).click();
    await expect(editor).toHaveText('SELECT links');
    await run('SELECT lynks FROM nodes');
    await expect(data.getByRole('alert')).toContainText('Did you mean "links"?');
    await editor.press('Escape');
    await editor.press('Tab');
    await expect(app.button('Run')).toBeFocused();
  });

  await test.step('an endless query stops, and the next one runs', async () => {
    await run('SELECT sum(range) FROM range(1000000000000000)');
    await app.button('Stop').click();
    await expect(data).toContainText('Stopped.');
    await run('SELECT id, links FROM nodes WHERE links >= 10 ORDER BY 2 DESC');
    await expect(ids).toHaveText(hubs);
    expect(await downloaded('Download CSV')).toBe(
      `id,links\n${hubs.map((id) => `${id},${club.degree(id)}\n`).join('')}`,
    );
    await app.button('Select nodes').click();
  });

  await test.step('the table shows that selection, and makes its own', async () => {
    await tab('Nodes');
    await app.button('links').click();
    await page.getByLabel('Only selected').check();
    await expect(ids).toHaveText(hubs);
    await page.getByRole('option', { name: /^17: 1 node/ }).click();
    await expect(ids).toHaveText([hubs[0]]);
    await page.getByLabel('Only selected').uncheck();
    await ids.nth(1).click();
    await ids.nth(2).click({ modifiers: ['Shift'] });
    await expect(selectedIds).toHaveText(hubs.slice(1, 3));
    await page.keyboard.press('Shift+ArrowDown');
    await expect(selectedIds).toHaveText(hubs.slice(1, 4));
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.keyboard.press('Control+c');
    await expect(app.notices).toContainText('Value copied');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(hubs[3]);
    await page.keyboard.press('Control+End');
    await expect(page.locator('[aria-rowindex="35"] [aria-colindex="2"]')).toBeFocused();
  });

  await test.step('a chart marks the selection, selects, and downloads', async () => {
    await tab('Charts');
    const chart = page.getByRole('application', { name: /chart$/ });
    await chart.press('Home');
    await chart.press('ArrowRight');
    await chart.press('Enter');
    const count = withDegree((degree) => degree === 2).length;
    await expect(data).toContainText(`Degree 2: ${count} nodes, ${count} selected`);

    await app.fill(data, { Chart: 'Scatter' });
    await expect(chart).toHaveAccessibleName('Scatter chart');
    const { x, y, width, height } = await chart.boundingBox();
    await page.mouse.move(x + width - 16, y + 10);
    await page.mouse.down();
    await page.mouse.move(x + 0.8 * width, y + height / 2);
    await page.mouse.up();
    await expect(chart.locator('[aria-label=dot]').last().locator('circle')).toHaveCount(2);
    const svg = await downloaded('Download SVG');
    expect(svg).toContain('xmlns="http://www.w3.org/2000/svg"');
    expect(svg).toContain('Left out: 14 nodes with no value');
    await app.button('Undo').click();
    await expect(chart).toHaveAccessibleName('Distribution chart');
  });

  await test.step('the draft is still there, and becomes a step and a filter', async () => {
    await tab('SQL');
    await expect(editor).toContainText('links >= 10');
    await app.button('Use as filter').click();
    await expect(app.status).toContainText(`${hubs.length} nodes`);
    await app.button('Keep as a step').click();
    await expect(app.step('SQL query')).toContainText(`${hubs.length} rows`);
  });
});
