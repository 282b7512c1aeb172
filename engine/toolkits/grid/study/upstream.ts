import type { Area } from './areas';
import { blocksOf } from './blocks';

/** A large mesh has all its fuses on a path to each of its nodes. */
const MOST_FUSES = 100;

/** What lies on any path from a transformer to a node. */
export interface Upstream {
  /** Ids, from the transformer outwards. */
  fuses: string[];
  invalid: string[];
  warnings: string[];
  isMeshed: boolean;
}

/** By node. */
export function upstreamOf({ nodes, branches }: Area, mostMessages: number): Upstream[] {
  const upstream = nodes.map((): Upstream => ({ fuses: [], invalid: [], warnings: [], isMeshed: false }));
  for (const block of blocksOf(nodes.length, branches)) {
    const above = upstream[block.top];
    const own = block.links.toSorted((a, b) => a - b).map((link) => branches[link]);
    const messages = (earlier: string[], kind: 'invalid' | 'warning') =>
      [...new Set([...earlier, ...own.flatMap((branch) => branch[kind] ?? [])])].slice(0, mostMessages);
    const below = {
      fuses: [...above.fuses, ...own.flatMap(({ fuse }) => fuse?.id ?? [])].slice(-MOST_FUSES),
      invalid: messages(above.invalid, 'invalid'),
      warnings: messages(above.warnings, 'warning'),
      // Ganged transformers alone make no mesh.
      isMeshed: above.isMeshed || (own.length > 1 && own.some(({ isTransformer }) => !isTransformer)),
    };
    for (const node of block.nodes) upstream[node] = below;
  }
  return upstream;
}
