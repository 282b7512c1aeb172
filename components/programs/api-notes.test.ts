import { expect, test } from 'vitest';
import { API_TEXT } from '@/engine/toolkits/programs/examples';
import { SCRIPT_API_TEXT } from '@/engine/toolkits/programs/script/texts';
import { readApi } from './api-notes';

test.each([API_TEXT, SCRIPT_API_TEXT])('the reference misses no member of the typings (%#)', (text) => {
  const members = readApi(text).flatMap((type) => type.members);
  const indented = text
    .split('\n')
    .filter((line) => line.startsWith('  ') && !line.includes('extends Common'));
  const isListed = (line) =>
    members.some(({ signature, note }) => line.endsWith(`${signature};`) || line.endsWith(`${note} */`));
  expect(indented.length).toBeGreaterThan(20);
  expect(indented.filter((line) => !isListed(line))).toEqual([]);
});
