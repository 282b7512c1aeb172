import { tableFromIPC } from 'apache-arrow';
import { expect, test } from 'vitest';
import { toArrowStream, toRows } from './arrow';

test('texts come back from Arrow as they went in', () => {
  const texts = ['\uFEFFa', 'a', '', null, 'é\u{1F600}', '\uFEFF'];
  expect(toRows(tableFromIPC(toArrowStream([texts]))).map(({ c0 }) => c0)).toEqual(texts);
});
