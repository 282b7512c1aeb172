import type { EdgeList } from './csr';

/** Whether some edge has another that runs the opposite way. A loop does not count. */
export function hasReversedPair({ nodeCount, sources, targets }: EdgeList): boolean {
  const seen = new Set<number>();
  return sources.some((source, edge) => {
    const target = targets[edge];
    seen.add(source * nodeCount + target);
    return source !== target && seen.has(target * nodeCount + source);
  });
}
