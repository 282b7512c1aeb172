import { inPieces, numbersFromOne, readWeights } from '@/engine/formats/parsing/numbering';
import { valueText } from '@/engine/formats/values';
import type { Graph } from '@/engine/store/graph';

/** Parallel edges are repeated entries, which programs for matrices add up. */
export async function* writeMatrixMarket(graph: Graph): AsyncGenerator<string> {
  const { nodeCount, directed, sources, targets } = graph.topology.edges;
  const numbers = await numbersFromOne(graph);
  const weights = await readWeights(graph);
  const field = !weights ? 'pattern' : weights.every(Number.isSafeInteger) ? 'integer' : 'real';
  yield `%%MatrixMarket matrix coordinate ${field} ${directed ? 'general' : 'symmetric'}\n`;
  yield `${nodeCount} ${nodeCount} ${sources.length}\n`;
  yield* inPieces(sources.length, (edge) => {
    const [row, column] = [numbers[sources[edge]], numbers[targets[edge]]];
    // A symmetric matrix lists its lower triangle.
    const place = directed || row >= column ? `${row} ${column}` : `${column} ${row}`;
    return weights ? `${place} ${valueText(weights[edge])}` : place;
  });
}
