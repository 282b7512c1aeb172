import Graph from 'graphology';
import { Random } from '@/engine/core/random';

const SHARDS = 10;
const RANGES = 30;

/** A shop's products, in ranges whose pages link to each other. Each range belongs to one shard. */
export function shopProducts(): Graph {
  const random = new Random(7);
  const graph = new Graph({ type: 'undirected' });
  for (let range = 0; range < RANGES; range++) {
    const size = 10 + random.below(9);
    const shard = `Shard ${String.fromCharCode(65 + (range % SHARDS))}`;
    const idOf = (item: number) => `P${100 * (range + 1) + item}`;
    for (let item = 0; item < size; item++) {
      graph.addNode(idOf(item), { shard });
      if (item > 0) graph.addEdge(idOf(random.below(item)), idOf(item));
      if (item > 2 && random.below(3) === 0) graph.mergeEdge(idOf(random.below(item)), idOf(item));
    }
  }
  return graph;
}
