import { countOf, formatNumber } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import type { StepResult } from '@/engine/operations/operation';
import type { Kernel } from '@/engine/parallel/kernel';
import { ESTIMATE_PREFIX, VARIABLE_TYPES } from '@/engine/toolkits/factors/model';
import type { Solution, SolveInput } from './levenberg-marquardt';
import { placesOf } from './places';
import { STRIDE } from './problem';
import { type Reading, readProblem, type Start } from './read-problem';

/** Smaller errors are shown as 0, or a perfect fit would be coloured by its rounding. */
const NEGLIGIBLE = 1e-12;

interface Options extends Start {
  estimate: string;
  iterations: number;
  tolerance: number;
}

function estimateCells({ variableNodes, cells }: Reading, values: Float64Array): (string | null)[] {
  const lists = new Array<string | null>(cells.ids.length).fill(null);
  for (const [variable, node] of variableNodes.entries()) {
    const first = variable * STRIDE;
    lists[node] = `[${values.subarray(first, first + VARIABLE_TYPES[String(cells.types[node])]).join()}]`;
  }
  return lists;
}

export async function runSolver(
  context: StepContext,
  { estimate, iterations, tolerance, ...start }: Options,
  kernel: Kernel<SolveInput, Promise<Solution>>,
): Promise<StepResult> {
  const reading = await readProblem(context, start);
  const { problem, factorNodes } = reading;
  const solution = await context.compute.solo(kernel, { problem, iterations, tolerance });
  const { initial, final, history, converged } = solution;
  const steps = history.length - 1;
  if (!converged && iterations > 0) {
    context.warn(`χ² had not settled after ${countOf(steps, 'iteration')}. Allow more, or start afresh.`);
  }

  const chi2 = new Float64Array(reading.cells.ids.length).fill(Number.NaN);
  for (const [factor, node] of factorNodes.entries()) {
    chi2[node] = final.residuals[factor] < NEGLIGIBLE ? 0 : final.residuals[factor];
  }
  const [before, after] = placesOf(reading, initial.values, final.values);
  const name = ESTIMATE_PREFIX + estimate;
  const stored = await context.store.addColumns([
    { name, title: name, type: 'list', origin: 'step', values: estimateCells(reading, final.values) },
  ]);
  const [from, to] = [initial.chi2, final.chi2].map(formatNumber);
  return {
    finding: steps === 0 ? `χ² is ${to}` : `χ² from ${from} to ${to} in ${countOf(steps, 'iteration')}`,
    summary: {
      initial_chi2: initial.chi2,
      final_chi2: final.chi2,
      iterations: steps,
      converged,
      variables: problem.spaces.length,
      factors: factorNodes.length,
    },
    columns: {
      residual: chi2.map(Math.sqrt),
      chi2,
      before_x: before.x,
      before_y: before.y,
      solved_x: after.x,
      solved_y: after.y,
    },
    stored: { nodes: stored },
    table: history.map((chi2, iteration) => ({ iteration, chi2 })),
  };
}
