import { unwatched } from '@/engine/core/job';
import { Topology } from '@/engine/graph/topology';
import { checkArguments } from '@/engine/operations/arguments';
import { findOperation } from '@/engine/operations/catalogue';
import type { Pool } from '@/engine/parallel/pool';
import { runStep } from '@/engine/recipe/run-step';
import { parseStep } from '@/engine/recipe/step-text';
import { readNumbers } from '@/engine/store/arrays';
import { Graph } from '@/engine/store/graph';
import { type Timed, time } from './timing';

/** Times a whole step: building its CSR afresh, its kernel, and storing its column in DuckDB. */
export async function timeStep(graph: Graph, step: string, pool: Pool): Promise<Timed<Float64Array>> {
  const { op, params } = parseStep(step);
  const operation = findOperation(op);
  const parameters = checkArguments(operation, params);
  const { ms, answer } = await time(() => {
    const withoutViews = new Graph(graph.store, { ...graph, topology: new Topology(graph.topology.edges) });
    return runStep(operation, parameters, withoutViews, { compute: pool.compute(unwatched), job: unwatched });
  });
  return { ms, answer: await readNumbers(graph, 'nodes', answer.columns[0].column) };
}
