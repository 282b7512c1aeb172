import { expect, test } from 'vitest';
import { operationsPage } from './operations-page';

test('docs/operations.md is up to date; `npm run docs` rewrites it', () =>
  expect(operationsPage()).toMatchFileSnapshot('../docs/operations.md'));
