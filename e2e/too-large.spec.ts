import { expect } from '@playwright/test';
import { test } from './support/workbench';

const SMALL_MACHINE =
  "Object.defineProperty(navigator, 'deviceMemory', { value: 0.25, configurable: true });";

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test('what a tab has no room for is referred to the command', async ({ app, page, context }) => {
  // An init script would not reach the analysis worker.
  await context.route('**/_next/**/*.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: SMALL_MACHINE + (await response.text()) });
  });
  await page.goto('/');
  await app.open('small.csv', 'source,target\na,b\nb,c\n');

  await test.step('too many edges', async () => {
    await app.choose('Open', "Al's.csv", `source,target\n${'1,2\n'.repeat(1_900_000)}`);
    await expect(app.notices).toContainText('more than the 1,875,000 edges');
    await app.button('Copy the command').click();
    await expect(app.notices).toContainText('Command copied');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      "weft run 'Al'\\''s.csv' --step pagerank --out results.csv",
    );
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('small.csv');
  });

  await test.step('a step that exhausts DuckDB', async () => {
    const query = 'SELECT count(DISTINCT range) FROM range(100000000)';
    const card = await app.addStep('SQL query');
    await card.getByRole('textbox').first().fill(query);
    await page.keyboard.press('Enter');
    await app.button('Run it outside the tab…').click();
    await expect(app.notices).toContainText(`weft run small.csv --step 'sql query="${query}"' --out`);
    await expect((await app.addStep('Degree')).getByRole('status', { name: 'Finding' })).toBeVisible();
  });
});
