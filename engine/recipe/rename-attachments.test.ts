import { expect, test } from 'vitest';
import { withAttachmentsRenamed } from './rename-attachments';

const names = new Map([
  ['people.csv', 'data/people.csv'],
  ['data/people.csv', 'data/data/people.csv'],
]);

test('a file is renamed once, and text that only looks like its name stays', () => {
  const step = { op: 'join', params: { file: 'people.csv', key: 'people.csv' }, enabled: true };
  expect(withAttachmentsRenamed(step, names).params).toEqual({ file: 'data/people.csv', key: 'people.csv' });
});

test('a step that this version does not know is left as it is', () => {
  const step = { op: 'later', params: { file: 'people.csv' }, enabled: false };
  expect(withAttachmentsRenamed(step, names)).toEqual(step);
});
