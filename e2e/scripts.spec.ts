import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from './support/workbench';

const LOOK_AROUND = `export default (graph) => {
  const outside = Function('return this')();
  const names = ['fetch', 'XMLHttpRequest', 'WebSocket', 'importScripts', 'postMessage', 'indexedDB', 'self'];
  return graph.nodes.map(() => names.some((name) => name in outside));
}`;

const CASES = [
  [LOOK_AROUND, 'True for 0 of 3 nodes'],
  ["\nawait import('./sw.js')", 'Line 2: The code cannot import anything'],
  ['const all: unknown[] = [];\nfor (;;) all.push(new Uint8Array(1e7));', 'memory limit of 256 MB'],
  ['function f() { f() }\nf()', 'The code nests too deeply'],
];

test('scripts from a link reach nothing, are stopped, and can be cancelled', async ({ app, page }, info) => {
  const edges = info.outputPath('path.csv');
  writeFileSync(edges, 'source,target\na,b\nb,c\n');
  const steps = [
    ...CASES.map(([code]) => `script code="${code}"`),
    'script code="for(;;);" time_limit=0.1',
    'degree',
    'script code="for(;;);" time_limit=600',
  ].flatMap((step) => ['--step', step]);
  const link = execFileSync('node', ['dist/cli/weft.js', 'link', edges, ...steps], { encoding: 'utf8' });
  await page.goto(`/${new URL(link).hash}`);

  const cards = page.getByRole('listitem', { name: 'Script', exact: true });
  for (const [index, [, answer]] of CASES.entries()) await expect(cards.nth(index)).toContainText(answer);
  await expect(cards.nth(CASES.length)).toContainText('time limit of 0.1 s');

  await cards
    .last()
    .getByRole('button', { name: /^Cancel/ })
    .click();
  await expect(cards.last()).toContainText('Switched off');
  await app.settled();
  await expect(app.step('Degree')).toContainText('Highest: b');
  await expect(cards.first()).toContainText(CASES[0][1]);
});
