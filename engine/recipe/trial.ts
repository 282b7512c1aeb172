import { unwatched } from '@/engine/core/job';
import { Topology } from '@/engine/graph/topology';
import { checkArguments } from '@/engine/operations/arguments';
import { findOperation } from '@/engine/operations/catalogue';
import type { Compute, Pool } from '@/engine/parallel/pool';
import { Looks } from '@/engine/scene/looks';
import { Graph } from '@/engine/store/graph';
import { applyStep } from './apply-step';
import { newRecipe, type Step } from './recipe';
import { runStep } from './run-step';

export interface Trial {
  step: Step;
  /** Whether the step must build its CSR views and fetch its weights, as the first one on a graph does. */
  isFirst: boolean;
}

export interface StepTime {
  ms: number;
  /** The part of `ms` in which no kernel ran: reading and storing columns, wording the finding, and restyling. */
  overheadMs: number;
}

/** The same `Compute`, with a clock that runs while any kernel does. */
function clocked(inner: Compute) {
  const clock = { ms: 0 };
  let running = 0;
  async function during<Output>(work: () => Promise<Output>): Promise<Output> {
    if (running++ === 0) clock.ms -= performance.now();
    const output = await work();
    if (--running === 0) clock.ms += performance.now();
    return output;
  }
  const compute: Compute = {
    threads: inner.threads,
    solo: (...request) => during(() => inner.solo(...request)),
    team: (...request) => during(() => inner.team(...request)),
  };
  return { compute, clock };
}

/** Runs a step for the benchmark, the same way on every host. It goes past the runner, so no cache answers. */
export async function runTrial(graph: Graph, pool: Pool, { step, isFirst }: Trial) {
  const operation = findOperation(step.op);
  const parameters = checkArguments(operation, step.params);
  const topology = isFirst ? new Topology(graph.topology.edges) : graph.topology;
  const { compute, clock } = clocked(pool.compute(unwatched));
  const given = new Graph(graph.store, { ...graph, topology });
  if (isFirst) for (const { table } of graph.columns.edges) graph.store.recent.forget(table);
  const computed = await runStep(operation, parameters, given, { compute, job: unwatched });
  return { ...computed, operation, kernelMs: clock.ms };
}

/** The workbench keeps these while a graph is open, and so redoes only the channel that a step takes over. */
const looksOf = new WeakMap<Topology, Looks>();

/** Times a step, and then every node's colour and size with their legends. */
export async function timeTrial(graph: Graph, pool: Pool, trial: Trial): Promise<StepTime> {
  const looks = looksOf.get(graph.topology) ?? new Looks();
  looksOf.set(graph.topology, looks);
  const { view } = newRecipe({});
  const started = performance.now();
  const computed = await runTrial(graph, pool, trial);
  const applied = applyStep(computed.operation, undefined, computed, graph);
  const input = { graph: applied.graph, styled: applied.answer.columns, view };
  await looks.coloring(input);
  await looks.sizing(input);
  const ms = performance.now() - started;
  for (const { column } of computed.columns) await graph.store.drop(column.table);
  return { ms, overheadMs: ms - computed.kernelMs };
}
