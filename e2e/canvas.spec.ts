import { expect } from '@playwright/test';
import { test } from './support/workbench';

const ringOf = (count) =>
  Array.from({ length: count }, (_, node) => `${node} ${(node + 1) % count}\n`).join('');

test('the pointer hovers and selects, and the camera comes back', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.goto('/');
  await app.open('path.csv', 'source,target\nAnn,Bo\nBo,Cy\nCy,Di\nDi,Ed\n');
  await app.settled();
  const fitted = await app.screenshot();
  const looksFitted = async () => (await app.screenshot()).equals(fitted);

  // The middle of a path lies in the middle of the picture.
  await app.picture.hover();
  await expect.poll(looksFitted).toBe(false);
  await app.picture.click();
  await expect(app.details.getByRole('heading', { name: 'Cy' })).toBeVisible();
  await app.status.hover();
  await expect.poll(looksFitted).toBe(false);
  await app.picture.click({ modifiers: ['Shift'] });
  await expect(app.details.getByRole('heading', { name: 'Whole graph' })).toBeVisible();
  await app.status.hover();
  await expect.poll(looksFitted).toBe(true);

  await app.button('Zoom in').click();
  await expect.poll(looksFitted).toBe(false);
  await app.button('Fit').click();
  await expect.poll(looksFitted).toBe(true);

  await test.step('a click on an edge shows its values', async () => {
    await app.open('pair.csv', 'source,target,letters\nAnn,Bo,17\n');
    await app.settled();
    await app.picture.click();
    await expect(app.details.getByRole('region', { name: 'Edge between them' })).toContainText(
      'Ann → Boletters17',
    );
  });
});

// The larger one is past what Sigma's own programs are given on any machine.
for (const count of [100, 12_000]) {
  test(`the legend isolates a group of a ring of ${count}`, async ({ app, page }) => {
    await page.goto('/');
    await app.open('ring.txt', ringOf(count));
    await app.addStep('Louvain communities');
    const entries = page.getByRole('region', { name: 'Legend' }).getByRole('button');
    const colorsShown = async () =>
      (await app.pixelsPerLegendColor()).slice(0, 3).map((pixels) => pixels > 0);
    await expect.poll(colorsShown).toEqual([true, true, true]);
    await entries.nth(1).click();
    await expect.poll(colorsShown).toEqual([false, true, false]);
    await entries.nth(1).click();
    await expect.poll(colorsShown).toEqual([true, true, true]);
  });
}

test('without WebGL a message says why, and the rest works', async ({ app, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...options) {
      return kind.includes('webgl') ? null : getContext.call(this, kind, ...options);
    };
  });
  await page.goto('/');
  await app.open('ring.txt', ringOf(5));
  await expect(page.getByText('This browser cannot draw the graph')).toBeVisible();
  await expect(app.rows).toHaveCount(5);
});
