import { expect } from '@playwright/test';
import { decodeLink } from '@/engine/recipe/link';
import { test } from './support/workbench';

const PATH = 'source,target,km\nAnn,Bo,1\nBo,Cy,2\nCy,Di,3\nDi,Ed,4\n';

function controls(app, page) {
  return {
    canvas: page.getByRole('application', { name: 'Canvas' }),
    heading: app.details.getByRole('heading', { level: 2 }),
    choose: (name) => page.getByRole('menuitem', { name, exact: true }).click(),
    async middle() {
      await app.settled();
      const { x, y, width, height } = await app.picture.boundingBox();
      return { x: x + width / 2, y: y + height / 2, width, height };
    },
    async drag([first, ...others]) {
      await page.mouse.move(...first);
      await page.mouse.down();
      for (const point of others) await page.mouse.move(...point);
      await page.mouse.up();
    },
    async pins() {
      const { recipe } = await decodeLink(await app.share());
      await page.keyboard.press('Escape');
      return recipe.view.pins ?? [];
    },
  };
}

test('nodes are moved, selected and edited, and all of it is undone', async ({ app, page }) => {
  const { canvas, heading, choose, middle, drag, pins } = controls(app, page);
  const undo = () => app.button('Undo').click();
  const degrees = async () =>
    (await app.exportTable('Nodes as CSV')).map(({ id, degree }) => `${id}${degree}`).join(' ');
  await page.goto('/');
  await app.open('path.csv', PATH);
  const { x, y, width, height } = await middle();

  await test.step('a drag pins, as one entry of the history', async () => {
    // The middle of a path lies in the middle of the picture.
    await drag([
      [x, y],
      [x + 20, y + 20],
      [x + 40, y + 90],
    ]);
    await expect(app.button('Unpin all')).toBeVisible();
    await undo();
    await expect(app.button('Unpin all')).toBeHidden();
    await app.button('Redo').click();
    await expect(async () => {
      await page.mouse.click(x + 40, y + 90);
      await expect(app.button('Unpin')).toBeVisible({ timeout: 500 });
    }).toPass();
    await expect(heading).toHaveText('Cy');
    const [[id, across]] = await pins();
    await canvas.press('ArrowRight');
    await expect.poll(async () => (await pins())[0][1]).toBeGreaterThan(across);
    expect(id).toBe('Cy');
  });

  await test.step('the lasso and the keys select', async () => {
    await app.button('Lasso').click();
    const [left, right, top, bottom] = [
      x - width / 2 + 4,
      x + width / 2 - 4,
      y - height / 2 + 4,
      y + height / 2 - 4,
    ];
    await drag([
      [x, top],
      [right, top],
      [right, bottom],
      [left, bottom],
      [left, top],
    ]);
    await expect(heading).toHaveText('5 nodes');
    await app.button('Lasso').click();
    await canvas.press('Escape');
    await expect(heading).toHaveText('Whole graph');
    await page.keyboard.down('Shift');
    await drag([
      [x + 20, y + 70],
      [x + 80, y + 70],
      [x + 80, y + 110],
      [x + 20, y + 110],
    ]);
    await page.keyboard.up('Shift');
    await expect(heading).toHaveText('Cy');
    await canvas.press('Shift+ArrowUp');
    await expect(heading).toHaveText(/Ann|Bo|Di|Ed/);
    await app.button('Unpin all').click();
  });

  await test.step('measures follow an edit, and its undoing', async () => {
    await app.addStep('Degree');
    await middle();
    await page.mouse.click(x, y, { button: 'right' });
    await choose('Link to…');
    await app.dialog.getByLabel('To', { exact: true }).fill('Ann');
    await page.getByRole('option', { name: 'Ann' }).click();
    await app.button('Add').click();
    await expect(app.step('Edit by hand')).toContainText('5 nodes and 5 edges');
    await app.rows.getByText('Ed', { exact: true }).click();
    await expect(heading).toHaveText('Ed');
    await app.settled();
    await canvas.press('Delete');
    await expect(app.step('Edit by hand')).toContainText('Link Cy to AnnRemove node Ed');
    expect(await degrees()).toBe('Ann2 Bo2 Cy3 Di1');
    await undo();
    await undo();
    await expect(app.step('Edit by hand')).toBeHidden();
    expect(await degrees()).toBe('Ann1 Bo2 Cy2 Di2 Ed1');
    await app.button('Redo').click();
    await expect(app.status).toContainText('5 nodes and 5 edges');
  });

  await test.step('a duplicate id is refused, and a selection is tagged', async () => {
    await canvas.press('Escape');
    await app.button('Add a node…').click();
    await app.fill(app.dialog, { Id: 'Bo' });
    await expect(app.dialog.getByRole('alert')).toContainText('A node already has the id "Bo"');
    await app.fill(app.dialog, { Id: 'Flo' });
    await expect(heading).toHaveText('Flo');
    await app.button('Tag…').click();
    await app.fill(app.dialog, { Name: 'new' });
    await expect(app.details.getByTitle('Change new')).toHaveText('true');
  });

  await test.step('a cell takes only what its column holds', async () => {
    await page.getByRole('tab', { name: 'Edges' }).click();
    const row = app.rows.first();
    await row.getByText('1', { exact: true }).dblclick();
    await app.fill(row, { 'New value of km': 'far' });
    await expect(app.notices).toContainText('Column "km" holds numbers, so it cannot take "far".');
    await app.fill(row, { 'New value of km': '7.5' });
    await expect(row).toHaveText('AnnBo7.5');
    await page.keyboard.press('Enter');
    await expect(row.getByRole('textbox')).toHaveValue('7.5');
    await page.keyboard.press('Escape');
    await page.keyboard.press('Control+z');
    await expect(row).toHaveText('AnnBo1');
  });
});
