// Follows docs/guide.md, checks what it says is on the screen, and saves its pictures.
import { writeFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import sharp from 'sharp';
import { lesMiserables } from '../../scripts/samples/published';
import { test } from '../support/workbench';

const SHEET = 'miserables.csv';

function spreadsheet() {
  const rows = lesMiserables().mapEdges((_, { weight }, from, to) => `${from},${to},${weight}\n`);
  return `From,To,Chapters\n${rows.join('')}`;
}

/** A palette of 256 colours makes the file about a third of the size. */
const save = (name, png) => sharp(png).png({ palette: true, dither: 0 }).toFile(`docs/images/${name}.png`);

async function shoot(app, name) {
  await app.settled();
  await app.page.mouse.move(0, 0);
  await app.page.evaluate(() => document.activeElement.blur());
  await save(name, await app.page.screenshot({ animations: 'disabled' }));
}

test('the pictures of the guide and the README', async ({ app, page }) => {
  await writeFile(`docs/${SHEET}`, spreadsheet());
  await page.goto('/');
  await app.open(SHEET, spreadsheet());
  await expect(app.details).toContainText('Highest Degree');
  await shoot(app, 'guide-open');

  await app.button('These links go both ways').click();
  await expect(page.getByRole('banner')).toContainText('undirected');
  await app.button('Which groups form?').click();
  await app.fill(app.step('Leiden communities'), { 'Edge weight': 'Chapters' });
  await expect(app.step('Leiden communities')).toContainText('6 communities, modularity 0.567');
  await shoot(app, 'guide-groups');

  await app.button('Who are the brokers?').click();
  await expect(app.step('Betweenness')).toContainText('Highest: Valjean, Myriel, Gavroche');
  await app.details.getByRole('button', { name: /^Myriel/ }).click();
  await expect(app.details.getByRole('heading', { name: 'Myriel' })).toBeVisible();
  await shoot(app, 'guide-brokers');

  await app.button('Export').click();
  await app.dialog.getByRole('radio', { name: 'PNG' }).click();
  const figure = await app.download({ 'Width (px)': 1200, 'Height (px)': 800 });
  await save('guide-figure', figure);

  await page.setViewportSize({ width: 1440, height: 900 });
  await app.button('Weft').click();
  await app.button(/^Les Misérables/).click();
  await expect(app.details).toContainText('Highest PageRank');
  await shoot(app, 'workbench');
});
