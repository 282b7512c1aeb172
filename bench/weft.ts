import { unwatched } from '@/engine/core/job';
import { Topology } from '@/engine/graph/topology';
import { checkArguments } from '@/engine/operations/arguments';
import { findOperation } from '@/engine/operations/catalogue';
import type { Pool } from '@/engine/parallel/pool';
import { runStep } from '@/engine/recipe/run-step';
import { readNumbers } from '@/engine/store/arrays';
import { Graph } from '@/engine/store/graph';
import { type Timed, time } from './timing';

/** Times a whole step: building its CSR afresh, its kernel, and storing its column in DuckDB. */
export async function timeStep(graph: Graph, op: string, pool: Pool): Promise<Timed<Float64Array>> {
  const operation = findOperation(op);
  const parameters = checkArguments(operation, {});
  const { ms, answer } = await time(() => {
    const withoutViews = new Graph(graph.store, { ...graph, topology: new Topology(graph.topology.edges) });
    return runStep(operation, parameters, withoutViews, { compute: pool.compute(unwatched), job: unwatched });
  });
  return { ms, answer: await readNumbers(graph, 'nodes', answer.columns[0].column) };
}
