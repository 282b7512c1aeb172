import fc from 'fast-check';
import { expect } from 'vitest';
import { InputError } from '@/engine/core/errors';
import { EFFORT } from './saved-graphs';

const INSERTIONS = ['', '99999999999', '-1', '1e999', '\xff', ...'",\n \t#%*\'{}[]<>&\\\0'];
const damages = fc.record({
  file: fc.nat(),
  at: fc.integer({ min: 0, max: 1000 }),
  removed: fc.constantFrom(0, 1, 1, 7, Number.POSITIVE_INFINITY),
  inserted: fc.constantFrom(...INSERTIONS),
});

function damaged(files, { file, at, removed, inserted }) {
  const names = Object.keys(files);
  const name = names[file % names.length];
  const bytes = Buffer.from(files[name]);
  const start = Math.floor((bytes.length * at) / 1000);
  const pieces = [bytes.subarray(0, start), Buffer.from(inserted, 'latin1'), bytes.subarray(start + removed)];
  return { ...files, [name]: Buffer.concat(pieces) };
}

/** Damages files called "saved" in seeded ways. `readers` come from `openReaders`. */
export async function expectGraphOrClearError({ read, store }, files) {
  expect((await read(files)).edges.length).toBeGreaterThan(0);
  for (const damage of fc.sample(damages, { seed: 1, numRuns: 25 * EFFORT, unbiased: true })) {
    await read(damaged(files, damage)).catch((error) => {
      const context = `${JSON.stringify(damage)}: ${error.stack}`;
      expect(error, context).toBeInstanceOf(InputError);
      expect(error.message, context).toContain('saved');
    });
    await store.keepOnly(new Set());
  }
}
