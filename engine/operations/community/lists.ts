import { type Csr, nodeCountOf } from '@/engine/graph/csr';

/** The rows as the values of a `list` column. `spell` gives an item as JSON. */
export function listColumn({ offsets, targets }: Csr, spell: (item: number) => string): string[] {
  return Array.from({ length: offsets.length - 1 }, (_, row) => {
    const items: string[] = [];
    for (let i = offsets[row]; i < offsets[row + 1]; i++) items.push(spell(targets[i]));
    return `[${items.join(',')}]`;
  });
}

/** How many rows have more than one item. */
export function countSeveral(lists: Csr): number {
  let count = 0;
  for (let row = 0; row < nodeCountOf(lists); row++)
    if (lists.offsets[row + 1] - lists.offsets[row] > 1) count++;
  return count;
}
