import { TooLarge } from '@/engine/core/errors';
import { countOf } from '@/engine/core/words';

/** `mostEdges` is what a tab has the memory for. */
export function checkCapacity(edgeCount: number, mostEdges: number): void {
  if (edgeCount <= mostEdges) return;
  throw new TooLarge(
    `This graph has more than the ${countOf(mostEdges, 'edge')} that a tab has room for on this machine.`,
  );
}
