import { unwatched } from '@/engine/core/job';
import { Topology } from '@/engine/graph/topology';
import { checkArguments } from '@/engine/operations/arguments';
import { findOperation } from '@/engine/operations/catalogue';
import type { Compute, Pool } from '@/engine/parallel/pool';
import { Graph } from '@/engine/store/graph';
import type { Step } from './recipe';
import { runStep } from './run-step';

export interface Trial {
  step: Step;
  /** Whether the step must build its CSR views, as the first one on a graph does. */
  isFirst: boolean;
}

export interface StepTime {
  ms: number;
  /** The part of `ms` in which no kernel ran: reading and storing columns, and wording the finding. */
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
    solo: (kernel, input) => during(() => inner.solo(kernel, input)),
    team: (kernel, input) => during(() => inner.team(kernel, input)),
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
  const { ms, columns } = await runStep(operation, parameters, given, { compute, job: unwatched });
  const time: StepTime = { ms, overheadMs: ms - clock.ms };
  return { time, columns };
}
