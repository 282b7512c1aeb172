import { expect } from '@playwright/test';
import { audit } from './support/audit';
import { test } from './support/workbench';

/** Out of order in the file. By date, Ann, Bo, Cy and Di write to Hub in turn, and then Ed to Di and Fay to Ed. */
const messages = `source,target,sent
Ed,Di,2024-01-05
Ann,Hub,2024-01-01
Bo,Hub,2024-01-02
Cy,Hub,2024-01-03
Di,Hub,2024-01-04
Fay,Ed,2024-01-06
`;

test('a stream plays in the chart and the picture', async ({ app, page }) => {
  const legend = page.getByRole('region', { name: 'Legend' });
  const drawer = page.getByRole('region', { name: 'Data' });
  const scrubber = drawer.getByRole('slider', { name: 'Batch' });
  const chart = drawer.getByRole('img', { name: /^Line chart of Estimate by Batch/ });
  const line = (name) => drawer.getByRole('button', { name: new RegExp(`^${name} `) });
  await page.goto('/');
  await app.open('messages.csv', messages);
  const card = await app.addStep('Streaming PageRank', {
    'Arrival time': 'sent',
    'Window, as a share of edges': 0.5,
  });
  await expect(card).toContainText('After 3 batches, closest to Hub: Di, Ed, Fay');
  await expect(legend).toContainText('Size: Streaming PageRank');

  await test.step('it plays from its card to the end', async () => {
    await card.getByRole('button', { name: 'Play the stream' }).click();
    await expect(legend).toContainText('Batch 3Lit: edges 4 to 6Newest: 2024-01-06Target, ringed: Hub');
    await expect(drawer.getByRole('button', { name: 'Play', exact: true })).toBeVisible();
    // Hub has 0.15, and each hop away from it keeps 0.85 of that.
    await expect(line('Hub')).toHaveText('Hub target 0.15');
    await expect(line('Ed')).toHaveText('Ed 0.108');
    await expect(line('Ann')).toHaveText('Ann 0');
    await expect(chart).toHaveAccessibleName(/Fay goes from 0 to 0.0921/);
    expect(await audit(page)).toEqual([]);
  });

  await test.step('Back and the scrubber move the cursor and the picture', async () => {
    const cursorX = async () => (await chart.locator('[data-cursor]').boundingBox()).x;
    const [atEnd, lastPicture] = [await cursorX(), await app.screenshot()];
    await app.button('Back').click();
    await expect(scrubber).toHaveAttribute('aria-valuetext', 'Batch 2 of 3');
    await scrubber.press('Home');
    await expect(legend).toContainText('Batch 0Lit: edges 1 to 3');
    await expect(line('Ann')).toHaveText(/Ann 0.12[78]/);
    expect(await cursorX()).toBeLessThan(atEnd);
    await app.settled();
    expect((await app.screenshot()).equals(lastPicture)).toBe(false);
  });

  await test.step('choosing a line selects its node, and the player stays', async () => {
    await line('Bo').press('Enter');
    await expect(app.details.getByRole('heading', { name: 'Bo', exact: true })).toBeVisible();
    const { x, y, width, height } = await chart.locator('[aria-label=line] path').first().boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2);
    await expect(line('Hub')).toHaveAttribute('aria-pressed', 'true');
    await expect(legend).toContainText('Batch 0');
  });

  await test.step('closing it or changing a step gives the picture back', async () => {
    await app.button('Close the player').click();
    await expect(legend).toContainText('Size: Streaming PageRank');
    await expect(drawer.getByRole('button', { name: 'Play the stream' })).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(legend).toContainText('Size: Estimate');
    await app.fill(card, { 'Or edges in a batch': 3 });
    await expect(legend).toContainText('Size: Streaming PageRank');
    await expect(scrubber).toBeHidden();
    await drawer.getByRole('radio', { name: 'Table' }).click();
    await expect(app.rows.first()).toContainText('Hub');
  });
});
