import { expect } from '@playwright/test';
import { elementsOf, pngSize } from '../test/svg';
import { test } from './support/workbench';

test('find the brokers between communities, and export a labelled figure with its legend', async ({
  app,
  page,
  context,
}) => {
  const viewer = await context.newPage();
  // A page that is not in front draws one frame a second.
  await page.bringToFront();
  const choose = (name) => app.dialog.getByRole('radio', { name, exact: true }).click();
  await page.goto('/');

  await test.step('open a sample, and ask for brokers in plain words', async () => {
    await app.button(/^Les Misérables/).click();
    await expect(app.step('Source')).toContainText('the colours find the novel’s circles');
    await app.button('Add a step').click();
    await page.getByRole('combobox', { name: 'Add a step' }).fill('brokers');
    await page.keyboard.press('Enter');
    await expect(app.step('Betweenness')).toContainText('Valjean, Myriel, Gavroche');
    await app.settled();
  });

  await test.step('the SVG names them, apart from each other, with the canvas’s legend', async () => {
    const groups = await page.getByRole('region', { name: 'Legend' }).getByRole('button').allInnerTexts();
    await app.button('Export').click();
    await expect(app.dialog.getByRole('img', { name: 'Preview' })).toHaveJSProperty('naturalWidth', 2400);
    const file = await app.download({ Labels: 'As many as fit' });
    const svg = elementsOf(file);
    expect(svg.within('nodes', 'circle')).toHaveLength(77);
    expect(svg.within('edges', 'path')).toHaveLength(254);
    expect(svg.texts('labels').slice(0, 3)).toEqual(['Valjean', 'Myriel', 'Gavroche']);
    expect(groups.length).toBeGreaterThan(4);
    expect(svg.texts('legend').join('\n')).toContain(`Community\n${groups.join('\n')}\nSize: Betweenness`);

    // As a browser sets the text, whatever the engine measured.
    await viewer.setContent(String(file));
    const boxes = await viewer
      .locator('#labels text, #legend text')
      .evaluateAll((texts) => texts.map((text) => text.getBoundingClientRect().toJSON()));
    const meet = (a, b) =>
      a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(boxes.length).toBeGreaterThan(50);
    expect(boxes.filter((a) => boxes.some((b) => meet(a, b)))).toEqual([]);
  });

  await test.step('the current view is a detail, and says so', async () => {
    for (let times = 0; times < 2; times++) await app.button('Zoom in').click();
    await expect(async () => {
      await app.button('Export').click();
      const svg = elementsOf(await app.download({ Area: 'Current view' }));
      expect(svg.within('nodes', 'circle').length).toBeLessThan(77);
      expect(svg.texts(undefined).join()).toMatch(/^A detail/);
    }).toPass();
  });

  await test.step('a PNG has the size asked for, and a wrong size is refused', async () => {
    await app.button('Export').click();
    await choose('PNG');
    await app.fill(app.dialog, { 'Width (px)': 99_999 });
    await expect(app.dialog).toContainText('from 200 to 8,000');
    await expect(app.button('Download')).toBeDisabled();
    const png = await app.download({ 'Width (px)': 900, 'Height (px)': 700, Background: 'Transparent' });
    expect(pngSize(png)).toEqual([900, 700]);
    const inked = await viewer.evaluate(async (base64) => {
      const pen = new OffscreenCanvas(900, 700).getContext('2d');
      pen.drawImage(
        await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob()),
        0,
        0,
      );
      return pen.getImageData(0, 0, 900, 700).data.filter((value, at) => at % 4 === 3 && value > 0).length;
    }, png.toString('base64'));
    expect(inked / (900 * 700)).toBeGreaterThan(0.02);
    expect(inked / (900 * 700)).toBeLessThan(0.5);
  });

  await test.step('the report holds the figure, the leaders and the citation', async () => {
    await app.button('Export').click();
    await choose('Report');
    await expect(app.dialog.frameLocator('iframe').getByRole('heading', { name: 'Methods' })).toBeAttached();
    await viewer.setContent(String(await app.download()));
    await expect(viewer.getByRole('img', { name: 'Les Misérables' })).toBeVisible();
    const leaders = viewer.getByRole('table', { name: 'The highest nodes by Betweenness' });
    await expect(leaders.getByRole('row').nth(1)).toContainText('Valjean1,624.5');
    await expect(viewer.getByRole('listitem').filter({ hasText: 'Brandes (2001)' })).toBeVisible();
  });

  await test.step('friendships that were read as one-way find their broker after one click', async () => {
    await app.open('friends.csv', 'source,target\nhub,a\nhub,b\nhub,c\na,d\n');
    await expect(await app.addStep('Betweenness')).toContainText('Highest: a');
    await app.button('These links go both ways').click();
    await expect(app.step('Betweenness')).toContainText('Highest: hub');
  });
});
