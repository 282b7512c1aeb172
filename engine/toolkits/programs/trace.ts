import { InputError } from '@/engine/core/errors';
import { checkArguments } from '@/engine/operations/arguments';
import { type Resources, StepContext } from '@/engine/operations/context';
import type { Graph } from '@/engine/store/graph';
import { launch } from './launch';
import type { ProgramParameters } from './parameters';
import { program } from './program';
import { parseFault } from './sandbox/faults';
import type { Trace, TraceWindow } from './trace-types';

/**
 * Runs a program to the end of a window and records it. `parameters` are those of a `program` step, as a
 * recipe has them. A fault in the program or its parameters comes back as the trace's `failure`.
 */
export async function traceProgram(
  graph: Graph,
  resources: Resources,
  parameters: Record<string, unknown>,
  window: TraceWindow,
): Promise<Trace> {
  try {
    const checked = checkArguments(program, parameters);
    const context = new StepContext(graph, resources, checked.undirected === true);
    const { history, frames, ending, failure, show, printed } = await launch(
      context,
      checked as ProgramParameters,
      window,
    );
    return { history, frames, ending, failure, show, printed };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const failure = { message: error.message, line: parseFault(error.message)?.line };
    return { history: [], frames: [], ending: 'failed', failure };
  }
}
