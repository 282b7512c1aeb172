import { InputError } from '@/engine/core/errors';
import { integer } from '@/engine/operations/parameters';
import { checkNodeCount, randomStream } from './generator';

export const MAX_PARTS = 1_000_000;

export const partOutput = { part: { title: 'Part', show: 'color' } } as const;

export const sizeParameters = (smallest: number, largest: number) => ({
  min_size: integer({ label: 'Smallest size', help: 'The fewest nodes in one.', min: 1, example: smallest }),
  max_size: integer({ label: 'Largest size', help: 'The most nodes in one.', min: 1, example: largest }),
});

interface SizeArguments {
  min_size: number;
  max_size: number;
  seed: number;
}

/** Drawn evenly between the bounds, and sorted so that part 0 is the largest. */
export function partSizes(count: number, { min_size, max_size, seed }: SizeArguments): Int32Array {
  if (min_size > max_size) {
    throw new InputError(
      `The smallest size (min_size, ${min_size}) is above the largest (max_size, ${max_size}).`,
    );
  }
  const random = randomStream(seed, 'sizes');
  const sizes = new Float64Array(count).map(() => min_size + random.below(max_size - min_size + 1));
  checkNodeCount(sizes.reduce((sum, size) => sum + size, 0));
  return Int32Array.from(sizes).sort().reverse();
}

export function partOfEachNode(sizes: Int32Array, nodeCount: number): Int32Array {
  const parts = new Int32Array(nodeCount);
  for (let part = 0, start = 0; part < sizes.length; start += sizes[part++]) {
    parts.fill(part, start, start + sizes[part]);
  }
  return parts;
}
