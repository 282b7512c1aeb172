import { writeFile } from 'node:fs/promises';
import { rmat } from '@/engine/algorithms/generators/rmat';
import { inPieces } from '@/engine/formats/parsing/numbering';
import { alone } from '@/engine/parallel/kernel';

const EDGES_PER_ID = 10;
/** R-MAT drops loops and repeats, so it is asked for more. */
const SPARE = 1.25;

/** Writes a directed R-MAT graph as CSV. */
export async function writeEdgeFile(path: string, edgeCount: number): Promise<void> {
  const scale = Math.round(Math.log2(edgeCount / EDGES_PER_ID));
  const edgeFactor = (SPARE * edgeCount) / 2 ** scale;
  const { nodeCount, sources, targets } = rmat({ scale, edgeFactor, directed: true, seed: 1 }, alone());
  // Shuffled, since R-MAT gives its hubs the shortest ids.
  const id = (node: number) => Math.imul(node, 0x9e3779b1) & (nodeCount - 1);
  function* text() {
    yield 'source,target\n';
    yield* inPieces(
      Math.min(edgeCount, sources.length),
      (edge) => `${id(sources[edge])},${id(targets[edge])}`,
    );
  }
  await writeFile(path, text());
}
