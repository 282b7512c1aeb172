import { execFileSync } from 'node:child_process';
import { expect } from '@playwright/test';

export const catalogue = JSON.parse(
  execFileSync('node', ['dist/cli/weft.js', 'ops', '--json'], { encoding: 'utf8' }),
);

export async function expectFinding(card) {
  const finding = card.getByRole('status', { name: 'Finding' });
  await expect(finding.or(card.getByRole('alert'))).toBeVisible();
  expect(await card.getByRole('alert').allTextContents()).toEqual([]);
  expect(await card.innerText()).not.toMatch(/undefined|NaN|\[object/);
}

/** The ids of the operations that the picker lists for the open graph. */
export async function offeredIn(app) {
  await app.button('Add a step').click();
  const options = app.dialog.getByRole('option');
  await expect(options.first()).toBeVisible();
  const ids = await options.evaluateAll((items) => items.map((item) => item.dataset.value));
  await app.page.keyboard.press('Escape');
  await expect(app.dialog).toBeHidden();
  return ids;
}
