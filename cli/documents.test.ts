import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commandIn, KITE, steps } from '@/test/command';
import { scratchFolder } from '@/test/scratch';
import { elementsOf, pngSize } from '@/test/svg';

// U+F0041 is private, so no machine has a font for it.
const named = (name) => `source,target\nb,${name}\n`;
const { weft, path } = commandIn(scratchFolder(), {
  'kite.csv': KITE,
  'moscow.csv': named('Москва'),
  'athens.csv': named('Αθήναι'),
  'private.csv': named('\u{f0041}'),
});
const read = (name) => readFileSync(path(name));

test('--out writes a picture and a report, at the size asked for', async () => {
  const outs = ['a.svg', 'a.PNG', 'a.html'].flatMap((name) => ['--out', name]);
  const flags = ['--size', '900x500', '--labels', '1', '--background', 'dark'];
  expect(await weft('run', 'kite.csv', ...steps('degree'), ...outs, ...flags)).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(elementsOf(read('a.svg')).texts('labels')).toEqual(['c']);
  expect(pngSize(read('a.PNG'))).toEqual([900, 500]);
  expect(String(read('a.html'))).toContain(String(read('a.svg')).replace(/^.*\n/, ''));
});

test('a PNG draws other scripts, and warns of characters that no font has', async () => {
  const draw = (name) => weft('run', `${name}.csv`, '--out', `${name}.png`, '--size', '600');
  const [moscow, athens, lacking] = await Promise.all(['moscow', 'athens', 'private'].map(draw));
  expect([moscow.stderr, athens.stderr]).toEqual(['', '']);
  // Six empty boxes would be the same in both.
  expect(read('moscow.png').equals(read('athens.png'))).toBe(false);
  expect(lacking).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('No font on this machine has 1 character'),
  });
});

test.each([
  [['--out', 'a.png', '--size', '90000x100'], 'from 200 to 8,000'],
  [['--out', 'a.png', '--size', 'large'], 'like 1600x900'],
  [['--out', 'a.csv', '--size', '900'], '--size is for a picture'],
])('%j is refused', async (flags, cause) => {
  expect(await weft('run', 'kite.csv', ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});
