import { expect } from '@playwright/test';
import { singleSourceLength } from 'graphology-shortest-path/unweighted.js';
import { audit } from './support/audit';
import { club, clubFiles } from './support/club';
import { test } from './support/workbench';

const SOURCE = '16';
const hops = singleSourceLength(club, SOURCE);

const program = (...body) =>
  ['export default {', '  compute(vertex, messages, run) {', ...body, '  },', '};'].join('\n');

test('a program is watched, mended, stopped, kept and shared', async ({ app, page, openFresh }) => {
  const drawer = page.getByRole('region', { name: 'Data' });
  const editor = page.getByRole('textbox', { name: 'Code' });
  const legend = page.getByRole('region', { name: 'Legend' });
  const outcome = drawer.getByRole('status', { name: 'Outcome' });
  const openTab = (name) => page.getByRole('tab', { name, exact: true }).click();
  async function chooseExample(name) {
    await app.button('Examples').click();
    await page.getByRole('menuitem', { name, exact: true }).click();
  }
  async function write(code) {
    await editor.press('ControlOrMeta+a');
    await page.keyboard.insertText(code);
  }

  await page.goto('/');
  await app.open('club.csv', clubFiles['club.csv']);
  await openTab('Program');

  await test.step('each superstep shows its active vertices, messages and mail', async () => {
    await chooseExample('Breadth-first search');
    await app.fill(drawer, { From: SOURCE });
    await expect(drawer.getByLabel('From', { exact: true })).toHaveValue(SOURCE);
    await app.button('Run').click();
    await expect(outcome).toContainText(`${2 * club.size} messages`);
    await drawer.getByRole('slider', { name: 'Superstep' }).fill('3');
    await app.button('Back').click();
    const senders = club.filterNodes((node) => hops[node] === 1);
    const woken = new Set(senders.flatMap((node) => club.neighbors(node)));
    await expect(legend).toContainText(`Superstep 2${woken.size} nodes active`);

    await page.keyboard.press('ControlOrMeta+k');
    await page.keyboard.type(SOURCE);
    await page.getByRole('option', { name: new RegExp(`^${SOURCE}`) }).click();
    const letters = (name) => app.details.getByRole('region', { name }).getByRole('listitem');
    await expect(letters('Inbox')).toHaveText(senders.map((node) => `from ${node} 2`));
    await expect(letters('Outbox')).toHaveCount(0);
    expect(await audit(page)).toEqual([]);

    await app.button('Step').click();
    await expect(legend).toContainText('Superstep 3');
    await app.button('End the playback').click();
    await expect(legend).not.toContainText('Superstep');
  });

  await test.step('an error is shown under its line', async () => {
    await write(program('    vertex.value = 1;', '    if (run.superstep === 1) vertex.send("nobody", 1);'));
    await editor.press('ControlOrMeta+Enter');
    await expect(editor.locator('.cm-errorLine')).toContainText('vertex.send("nobody"');
    await expect(editor.locator('.cm-errorNote')).toContainText('"nobody"');
  });

  await test.step('an endless loop is stopped, and the draft outlasts an example and a reload', async () => {
    await write(program('    for (;;) {}'));
    await app.button('Run').click();
    await app.button('Stop').click();
    await expect(drawer).toContainText('Stopped.');
    await chooseExample('Mean degree of neighbours');
    await app.button('Run').click();
    const meanDegree = (node) =>
      club.reduceNeighbors(node, (sum, other) => sum + club.degree(other), 0) / club.degree(node);
    await expect(drawer.getByRole('listitem').first()).toContainText(
      String(Math.max(...club.mapNodes(meanDegree))),
    );
    await app.button('Bring it back').click();
    await expect(drawer).toContainText('Your vertex program');
    await page.reload();
    await openTab('Program');
    await expect(editor).toContainText('for (;;) {}');
  });

  await test.step('an edited program travels in a link, and opens in the tab there', async () => {
    await write(program('    vertex.value = 7 * vertex.degree;', '    vertex.voteToHalt();'));
    await app.button('Add as step').click();
    await expect(app.button('Update step 1')).toBeVisible();
    const other = await openFresh(await app.share());
    const rows = await other.exportTable('Nodes as CSV');
    expect(Object.fromEntries(rows.map((row) => [row.id, Number(row.program)]))).toEqual(
      Object.fromEntries(club.mapNodes((node) => [node, 7 * club.degree(node)])),
    );
    await other.button('Vertex program').click();
    await other.button('Edit the code').click();
    await expect(other.page.getByRole('textbox', { name: 'Code' })).toContainText('7 * vertex.degree');
  });
});
