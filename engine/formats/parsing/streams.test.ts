import { expect, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { DOT_LEXER } from '@/engine/formats/dot/lexer';
import { plainColor } from './colors';
import { readLines } from './lines';
import { readTokens } from './tokens';

function inPiecesOf(size, text) {
  return {
    async *text() {
      for (let start = 0; start < text.length; start += size) yield text.slice(start, start + size);
    },
  };
}

async function taken(read) {
  const all = [];
  await read({ take: (text, line) => all.push(`${line}:${text}`), drain: async () => {} });
  return all;
}

test.each([1, 2, 3, 100])('lines are the same in pieces of %i', async (size) => {
  const file = inPiecesOf(size, 'a\r\n\r\nb\rc\n\nd');
  const lines = await taken((handler) => readLines(file, handler, unwatched));
  expect(lines).toEqual(['1:a', '2:', '3:b', '4:c', '5:', '6:d']);
});

test.each([7, 1000, 100_000])('tokens are the same in pieces of %i', async (size) => {
  const file = inPiecesOf(size, 'ab->"c\\"\n" /* x */\r\n1e-3\r'.repeat(500));
  const expected = Array.from({ length: 500 }, (_, at) => 3 * at + 1).flatMap((line) => [
    `${line}:ab`,
    `${line}:->`,
    `${line}:"c\\"\n"`,
    `${line + 2}:1e-3`,
  ]);
  expect(await taken((handler) => readTokens(file, DOT_LEXER, handler, unwatched))).toEqual(expected);
});

test.each([
  ['#FF8000aa', '#ff8000'],
  ['#f80', '#ff8800'],
  ['LightBlue', '#add8e6'],
  ['red3', '#cd0000'],
  ['gray40', '#666666'],
  ['0.5, 1 1', '#00ffff'],
  ['constructor', 'constructor'],
])('the colour %s is %s', (text, color) => expect(plainColor(text)).toBe(color));
