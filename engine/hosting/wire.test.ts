import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack, unpack } from './wire';

const sent = async (data) => unpack(await pack(data).arrayBuffer());

test('any plain data arrives as it was', async () => {
  const anything = fc.anything({ withMap: true, withSet: true, withTypedArray: true, stringUnit: 'binary' });
  await fc.assert(
    fc.asyncProperty(anything, async (data) => {
      expect(await sent(data)).toEqual(data);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('data that looks like a tag or a prototype stays data', async () => {
  const row = JSON.parse('{"__proto__": ["number", "NaN"], "cells": ["undefined"]}');
  expect(Object.entries(await sent(row))).toEqual(Object.entries(row));
});

test('blobs and parts of shared arrays arrive with their contents', async () => {
  const shared = new Float64Array(new SharedArrayBuffer(32)).fill(0.5, 2);
  const [blob, part] = await sent([new Blob(['abc'], { type: 'text/csv' }), shared.subarray(1, 3)]);
  expect([blob.type, await blob.text(), part]).toEqual(['text/csv', 'abc', Float64Array.of(0, 0.5)]);
});
