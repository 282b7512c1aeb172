import { expect } from '@playwright/test';
import { test } from './support/workbench';

// Two triangles and a bridge. Split at the bridge, modularity is 2 × (3/7 − 1/4) = 0.357.
const BOW_TIE = 'graph { a -- b -- c -- a; d -- e -- f -- d; c -- d }';
const SPLIT = 'Modularity 0.357 over 2 groups';

test('later steps follow an early one, and say what to do when they lose its column', async ({
  app,
  page,
}) => {
  await page.goto('/');
  await app.open('bow-tie.dot', BOW_TIE);
  const groups = await app.addStep('Louvain communities');
  const score = await app.addStep('Modularity');
  await expect(score).toContainText(SPLIT);

  await test.step('change, undo and redo', async () => {
    await app.button('Louvain communities').click();
    await app.fill(groups, { Resolution: 0.01 });
    await expect(score).toContainText('Modularity 0.000 over 1 group');
    await app.button('Undo').click();
    await expect(score).toContainText(SPLIT);
    await expect(groups.getByLabel('Resolution')).toHaveValue('1');
    await app.button('Redo').click();
    await expect(score).toContainText('Modularity 0.000 over 1 group');
    await app.button('Undo').click();
  });

  async function mend(advice, remedy) {
    await expect(score.getByRole('alert')).toContainText(advice);
    await score.getByRole('button', { name: remedy }).click();
    await expect(score).toContainText(SPLIT);
  }

  await test.step('rename, drag, switch off and remove', async () => {
    await app.fill(groups, { 'Column name': 'teams' });
    await mend('now saves it as "teams"', 'Use "teams"');
    await app.button('Modularity').dragTo(app.button('Louvain communities'));
    await mend('now comes later', 'Move this step below it');
    await app.act('Louvain communities', 'Switch off');
    await mend('is switched off', 'Switch it on');
    await app.act('Louvain communities', 'Remove');
    await expect(app.button('Modularity')).toBeFocused();
    await mend('was removed', 'Put it back');
  });

  await test.step('a divider is dragged, as far as hiding its panel', async () => {
    const steps = page.getByRole('complementary', { name: 'Steps' });
    async function dragDividerTo(x) {
      await page.getByRole('separator', { name: 'Resize the steps panel' }).hover();
      await page.mouse.down();
      await page.mouse.move(x, 400, { steps: 2 });
      await page.mouse.up();
    }
    const width = async () => (await steps.boundingBox()).width;
    await dragDividerTo(400);
    await expect.poll(width).toBeCloseTo(400, -1);
    await dragDividerTo(20);
    await expect(steps).toBeHidden();
    await app.button('Show the steps panel').click();
    await expect.poll(width).toBeCloseTo(400, -1);
  });

  await test.step('a tab that breaks leaves the rest working, and can be tried again', async () => {
    // A table watches the size of its frame as soon as it is shown.
    const observers = await page.evaluateHandle(() => ({ ResizeObserver }));
    await page.evaluate(() => void Object.assign(window, { ResizeObserver: class {} }));
    await page.getByRole('tab', { name: 'Edges' }).click();
    await expect(page.getByRole('tabpanel', { name: 'Edges' })).toContainText('could not be shown');
    await expect(score).toContainText(SPLIT);
    await observers.evaluate((real) => void Object.assign(window, real));
    await app.button('Try again').click();
    await expect(app.rows).toHaveCount(7);
  });
});
