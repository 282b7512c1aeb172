import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { commandIn, steps } from '../test/command';
import { test } from './support/workbench';

test('layouts are chosen, stopped and undone in the tab, and the command draws the same', async ({
  app,
  page,
}) => {
  const { weft, path } = commandIn(test.info().outputDir, {});
  const settings = page.getByRole('dialog', { name: 'Layout settings' });
  async function expectSameInCommand() {
    await page.keyboard.press('Escape');
    const inTab = await app.export('Graph as DOT');
    const link = await app.share();
    await page.keyboard.press('Escape');
    await weft('run', link, '--out', 'graph.dot');
    expect(readFileSync(path('graph.dot'), 'utf8')).toBe(inTab);
  }

  await test.step('a link names a layout that needs Graphviz', async () => {
    const recipe = steps('barabasi_albert n=120 m=1', 'degree', 'filter nodes="degree > 1"');
    const { stdout } = await weft('link', ...recipe, '--layout', 'layered direction=right');
    await page.goto(`/${new URL(stdout).hash}`);
    await app.button('Layout: Layered').click();
    await expect(settings.getByLabel('Direction')).toHaveValue('right');
    await expect(settings.getByLabel('Lay out what is shown')).not.toBeChecked();
    await expectSameInCommand();
  });

  await test.step('Stop keeps the iterations done so far', async () => {
    await app.button('Layout: Layered').click();
    await app.fill(settings, { Layout: 'ForceAtlas2', 'Barnes–Hut theta': 0, Iterations: 100_000 });
    await expect(page.getByRole('progressbar', { name: 'Layout' })).toHaveAttribute(
      'aria-valuenow',
      /^(1[2-9]|[2-8]\d)$/,
    );
    await app.button('Stop the layout').click();
    await expect(settings.getByLabel('Iterations')).toHaveValue(/^\d{3,5}$/);
    await expectSameInCommand();
  });

  await test.step('a layout whose column has gone says so, until that is undone', async () => {
    await app.button('Layout: ForceAtlas2').click();
    await app.fill(settings, { Layout: 'By two columns' });
    await expect(app.button('Layout: By two columns')).toBeVisible();
    await page.keyboard.press('Escape');
    await app.act('Filter', 'Remove');
    await app.act('Degree', 'Remove');
    await app.button(/^Layout: Force instead of By two columns/).click();
    await expect(settings).toContainText('The nodes have no column of numbers.');
    await page.keyboard.press('Escape');
    await app.button('Undo').click();
    await expect(app.button('Layout: By two columns')).toBeVisible();
  });
});
