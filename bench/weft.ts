import type { Pool } from '@/engine/parallel/pool';
import { parseStep } from '@/engine/recipe/step-text';
import { runTrial } from '@/engine/recipe/trial';
import { readNumbers } from '@/engine/store/arrays';
import type { Graph } from '@/engine/store/graph';
import { type Timed, time } from './timing';

/** Times a whole step: building its CSR afresh, its kernel, and storing its column in DuckDB. */
export async function timeStep(graph: Graph, step: string, pool: Pool): Promise<Timed<Float64Array>> {
  const trial = { step: parseStep(step), isFirst: true };
  const { ms, answer } = await time(() => runTrial(graph, pool, trial));
  return { ms, answer: await readNumbers(graph, 'nodes', answer.columns[0].column) };
}
