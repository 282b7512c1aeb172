import { expect, test } from 'vitest';
import { attachmentName, withoutUnusedAttachments } from './files';
import { newRecipe } from './recipe';

const recipe = newRecipe({
  attachments: [{ name: 'people.csv.gz' }, { name: 'old.csv' }],
  steps: [{ op: 'join', params: { file: 'people.csv.gz' }, enabled: false }],
});

test('a second file of the same name keeps its extension', () => {
  expect(attachmentName(recipe, 'people.csv.gz')).toBe('people_2.csv.gz');
  expect(attachmentName(recipe, 'people.csv')).toBe('people.csv');
});

test('a file stays only while a step names it, even one that is off', () => {
  expect(withoutUnusedAttachments(recipe).attachments.map(({ name }) => name)).toEqual(['people.csv.gz']);
});
