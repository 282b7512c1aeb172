import { expect } from '@playwright/test';
import { audit, findClipped, untilStill } from './support/audit';
import { test } from './support/workbench';

test.use({ viewport: { width: 1280, height: 720 } });

const PHONE = { width: 390, height: 844 };

const POPUP = '[role=dialog], [role=menu]';

const MESSAGES = `source,target,weight,time
Ann,Bo,1,2024-01-01
Bo,Cy,2,2024-02-01
Cy,Ann,1,2024-03-01
Cy,Di,3,2024-04-01
Di,Ed,1,2024-05-01
Ed,Cy,2,2024-06-01
`;

test('every screen passes axe in both themes, and fits a laptop and a phone', async ({ app, page }) => {
  let inspect = audit;
  /** To save time, axe looks only `within` the part that has changed. */
  async function check(screen, within) {
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
    await untilStill(page);
    expect.soft(await inspect(page, within), screen).toEqual([]);
  }

  async function checkPopup(
    name,
    open = () => app.button(name).click(),
    visit = () => check(String(name), POPUP),
  ) {
    const popup = page.locator(POPUP);
    await open();
    await expect(popup).toBeVisible();
    await visit();
    await page.keyboard.press('Escape');
    await expect(popup).toBeHidden();
  }

  /** Ends on the first, as it began. */
  async function checkEach(choices, within) {
    await expect(choices.first()).toBeVisible();
    for (const choice of (await choices.all()).reverse()) {
      await choice.click();
      await check(await choice.textContent(), within);
    }
  }

  const checkTabs = (name) =>
    checkEach(
      page.getByRole('tablist', { name }).getByRole('tab'),
      `div:has(> [role=tablist][aria-label=${name}])`,
    );

  async function checkDialogs() {
    for (const name of ['Add a step', 'Change how it is read…', /^Layout:/, 'Share', /^Find a node/])
      await checkPopup(name);
    await checkPopup('Export', undefined, () =>
      checkEach(page.getByRole('radiogroup', { name: 'What to export' }).getByRole('radio'), POPUP),
    );
    await checkPopup('Shortcuts', () => page.keyboard.press('Control+/'));
    await checkPopup('Node table', () =>
      app.choose('Add a node table…', 'ages.csv', 'id,age\nAnn,30\nBo,41\n'),
    );
  }

  async function checkStartPage() {
    await expect(app.button(/^Ring/)).toBeVisible();
    await check('Start page');
    for (const name of ['Paste text', 'Open a URL', /^Ring/]) await checkPopup(name);
  }

  await page.goto('/');
  await test.step('the audit sees faults that are planted', async () => {
    const planted = await page.evaluateHandle(() => {
      const frame = document.body.appendChild(document.createElement('div'));
      frame.innerHTML = `<div style="overflow: hidden; width: 9px"><button style="width: 50px; height: 9px"></button></div>
        <p style="width: 200vw; color: var(--color-surface); background: #222">Lost in the dark</p>`;
      return frame;
    });
    expect((await audit(page)).join()).toMatch(/cut off.*too wide.*button-name.*color-contrast/s);
    await planted.evaluate((frame) => frame.remove());
  });

  await test.step('laptop', async () => {
    await checkStartPage();
    await app.open('messages.csv', MESSAGES);
    await app.settled();
    await check('Fresh file');
    for (const name of ['Add a node…', 'Add an edge…']) await checkPopup(name);
    await app.button('Which groups form?').click();
    await expect(app.step('Leiden communities')).toContainText('modularity');
    await app.addStep('Shortest path');
    await page.getByRole('tab', { name: 'Filter' }).click();
    await checkPopup('Add a filter');
    await app.button('Add a filter').click();
    await page.getByRole('option', { name: /^weight/i }).click();
    await app.rows.first().click();
    await check('Finished analysis');
    await checkTabs('Details');
    await checkTabs('Tables');
    await checkDialogs();
    for (const name of ['Open', 'Actions for Shortest path', 'Tag…']) await checkPopup(name);
    await checkPopup('Canvas menu', () => page.getByRole('application').press('Enter'));
  });

  await test.step('phone', async () => {
    await page.setViewportSize(PHONE);
    await expect(page.getByRole('tab', { name: 'Findings' })).toBeVisible();
    await page.getByRole('tab', { name: 'Findings' }).click();
    await check('Findings');
    await expect(app.picture).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole('region', { name: 'Legend' })).toBeInViewport({ ratio: 1 });
    // From here on, axe has seen the same parts on the laptop.
    inspect = findClipped;
    await checkDialogs();
    await page.getByRole('tab', { name: 'Details' }).click();
    await checkTabs('Details');
    await page.getByRole('tab', { name: 'Data' }).click();
    await checkTabs('Tables');
    await app.button('Weft').click();
    await checkStartPage();
  });
});
