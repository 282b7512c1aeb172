import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { club, clubFiles } from './support/club';
import { test } from './support/workbench';

const MOST_TABS = 80;

/** Presses Tab until the control has focus, and checks that each stop on the way shows that it has. */
async function tabTo(control, key = 'Tab') {
  await expect(control).toBeVisible();
  for (let presses = 0; presses < MOST_TABS; presses++) {
    const { isThere, unmarked } = await control.evaluate((element) => {
      const focused = document.activeElement;
      const isMarked =
        getComputedStyle(focused).outlineStyle !== 'none' || focused.matches('body, [role=dialog]');
      return {
        isThere: element === focused,
        unmarked: isMarked ? undefined : focused.outerHTML.slice(0, 200),
      };
    });
    expect(unmarked).toBeUndefined();
    if (isThere) return;
    await control.page().keyboard.press(key);
  }
  throw new Error(`Tab does not reach ${control}`);
}

test('the main job needs only the keyboard', async ({ app, page }) => {
  const { keyboard } = page;
  const announced = page.getByRole('log', { name: 'Announcements' });
  async function press(control, key) {
    await tabTo(control, key);
    await keyboard.press('Enter');
  }
  async function command(words, first = words) {
    await keyboard.press('Control+k');
    await expect(app.dialog.getByRole('combobox')).toBeFocused();
    await keyboard.type(words);
    await expect(page.getByRole('option', { selected: true })).toContainText(first);
    await keyboard.press('Enter');
  }

  await test.step('open a file, and ask it questions', async () => {
    await page.goto('/');
    await expect(app.button(/^Ring/)).toBeVisible();
    const chooser = page.waitForEvent('filechooser');
    await press(app.button(/^Drop a file/));
    await (await chooser).setFiles({
      name: 'club.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from(clubFiles['club.csv']),
    });
    await press(app.button('Which groups form?'));
    await expect(app.button('Leiden communities')).toBeFocused();
    await expect(announced).toContainText('Leiden communities. 4 communities');
    await command('who are the brokers?', 'Betweenness');
    await expect(announced).toContainText('Betweenness. Highest: nodes 0, 33, 32');
  });

  await test.step('move a step, and rename the analysis', async () => {
    await keyboard.press('Alt+ArrowDown');
    await expect(announced).toHaveText('Leiden communities is now step 2 of 2');
    await expect(app.button('Leiden communities')).toBeFocused();
    await command('rename', 'Rename the analysis');
    await expect(page.getByRole('textbox', { name: 'Name of the analysis' })).toBeFocused();
    await keyboard.type('Karate\n');
    await expect(page).toHaveTitle('Karate · Weft');
  });

  await test.step('find a node, and go to a tab', async () => {
    await command('33');
    await expect(app.details).toContainText(`${club.degree(33)} neighbours`);
    await expect(app.button('Rename the analysis')).toBeFocused();
    await command('layout circular', 'Circular layout');
    await expect(app.button(/^Layout: Circular/)).toBeVisible();
    await command('picture', 'Picture');
    await expect(page.getByRole('application', { name: 'Canvas' })).toBeFocused();
    await command('edges', 'Edges tab');
    await expect(page.getByRole('tab', { name: 'Edges', selected: true })).toBeFocused();
  });

  const width = async () => Math.round((await app.details.boundingBox()).width);
  let chosenWidth = 0;
  await test.step('resize, hide and show a panel', async () => {
    const usual = await width();
    await tabTo(page.getByRole('separator', { name: 'Resize the details panel' }));
    await keyboard.press('ArrowLeft');
    await expect.poll(width).toBeGreaterThan(usual);
    chosenWidth = await width();
    await keyboard.press('Enter');
    await expect(app.details).toBeHidden();
    await command('inspect', 'Inspect tab');
    await expect(page.getByRole('tab', { name: 'Inspect' })).toBeFocused();
    await expect.poll(width).toBe(chosenWidth);
  });

  await test.step('export', async () => {
    await command('download', 'Export');
    await tabTo(app.dialog.getByRole('radio', { name: 'Picture', exact: true }));
    // Arrow keys move focus among radios, and choose only if still held when it arrives.
    await keyboard.down('ArrowLeft');
    await expect(app.dialog.getByRole('radio', { name: 'Data', exact: true })).toBeChecked();
    await keyboard.up('ArrowLeft');
    const download = page.waitForEvent('download');
    await press(app.button('Download'));
    const lines = (await readFile(await (await download).path(), 'utf8')).trim().split(/\r?\n/);
    expect(lines[0]).toMatch(/betweenness,leiden/);
    expect(lines).toHaveLength(club.order + 1);
    await expect(page.getByRole('tab', { name: 'Inspect' })).toBeFocused();
  });

  await test.step('share, and find the analysis and the panels again in a new page', async () => {
    await command('share', 'Share');
    const link = page.getByRole('textbox', { name: 'Link' });
    await expect(link).toBeFocused();
    const url = await link.inputValue();
    await keyboard.press('Escape');
    await expect(app.button('Share')).toBeFocused();
    await page.goto('about:blank');
    await page.goto(url);
    await expect(page).toHaveTitle('Karate · Weft');
    await expect(app.step('Betweenness')).toContainText('Highest: nodes 0, 33, 32');
    expect(await width()).toBe(chosenWidth);
  });
});
