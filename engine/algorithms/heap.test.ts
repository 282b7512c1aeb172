import { expect, test } from 'vitest';
import { Random } from '@/engine/core/random';
import { Heap } from './heap';

test('agrees with a map through random changes', () => {
  const random = new Random(1);
  const heap = new Heap(60);
  const keys = new Map();
  for (let turn = 0; turn < 5000; turn++) {
    const [action, item] = [random.below(5), random.below(60)];
    if (action === 0 && keys.size > 0) {
      const least = Math.min(...keys.values());
      expect([heap.topKey, keys.get(heap.top)]).toEqual([least, least]);
      keys.delete(heap.pop());
    } else if (action === 1) {
      heap.remove(item);
      keys.delete(item);
    } else {
      keys.set(item, random.below(100));
      heap.set(item, keys.get(item));
    }
    expect([heap.size, heap.has(item)]).toEqual([keys.size, keys.has(item)]);
  }
});
