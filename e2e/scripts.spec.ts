import { expect } from '@playwright/test';
import { test } from './support/workbench';

const LOOK_AROUND = `export default (graph) => {
  const outside = Function('return this')();
  const names = ['fetch', 'XMLHttpRequest', 'WebSocket', 'importScripts', 'postMessage', 'indexedDB', 'self'];
  return graph.nodes.map(() => names.some((name) => name in outside));
}`;

test('a script reaches nothing, is stopped, and can be cancelled', async ({ app, page }) => {
  await page.goto('/');
  await app.open('path.csv', 'source,target\na,b\nb,c\n');
  const card = await app.addStep('Script');
  await expect(card).toContainText('Highest: a, c');
  const degree = await app.addStep('Degree');
  await card.getByRole('button', { name: /^Script/ }).click();
  async function write(code) {
    await card.getByRole('textbox', { name: 'Code', exact: true }).fill(code);
    await card.getByRole('textbox', { name: 'Code', exact: true }).blur();
  }

  for (const [code, answer] of [
    [LOOK_AROUND, 'True for 0 of 3 nodes'],
    ['\nawait import("./sw.js")', 'Line 2: The code cannot import anything'],
    ['const all = [];\nfor (;;) all.push(new Uint8Array(1e7));', 'memory limit of 256 MB'],
    ['function f() { f() }\nf()', 'The code nests too deeply'],
  ]) {
    await write(code);
    await expect(card).toContainText(answer);
    await expect(degree).toContainText('Highest: b');
  }

  await write('for (;;);');
  await card.getByRole('button', { name: 'Cancel' }).click();
  await expect(card).toHaveAttribute('aria-busy', 'false');
  await app.fill(card, { 'Time limit': 0.1 });
  await expect(card).toContainText('time limit of 0.1 s');
  await expect(degree).toContainText('Highest: b');
});
