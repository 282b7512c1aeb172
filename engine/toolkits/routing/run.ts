import { numberBySize } from '@/engine/algorithms/groups';
import { weakComponents } from '@/engine/algorithms/structure/components';
import { InputError } from '@/engine/core/errors';
import { countOf, formatNumber, quoted } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import type { StepResult } from '@/engine/operations/operation';
import type { Kernel } from '@/engine/parallel/kernel';
import type { ComparisonInput, compareMethods } from './comparison';
import { MOST_MACHINES, type RoutingParameters, USUAL_MACHINES } from './parameters';
import type { PlacementRequest } from './placement';
import { MOST_REQUESTS, readQuerySets } from './query-file';
import type { Growth } from './workload';

type Outcome = ReturnType<typeof compareMethods>;

async function planPlacement(context: StepContext, parameters: RoutingParameters): Promise<PlacementRequest> {
  const { by = '', replicas } = parameters;
  const groups = by ? numberBySize((await context.groups(by)).of) : undefined;
  const machines = parameters.machines ?? groups?.count ?? USUAL_MACHINES;
  if (machines > MOST_MACHINES) {
    throw new InputError(
      `Column ${quoted(by)} has ${countOf(machines, 'value')}, too many for a machine each. Give the number of machines.`,
    );
  }
  if (replicas > machines) {
    throw new InputError(
      `${replicas} copies of a node (replicas) do not fit on ${countOf(machines, 'machine')}. Ask for fewer copies or more machines.`,
    );
  }
  return { nodeCount: context.topology.nodeCount, machines, replicas, groupOf: groups?.of };
}

async function planGrowth(context: StepContext, parameters: RoutingParameters): Promise<Growth> {
  const { count, min_size: shortest, max_size: longest } = parameters;
  if (shortest > longest) {
    throw new InputError(
      `The shortest query (min_size) cannot be longer than the longest (max_size), ${longest}.`,
    );
  }
  if (count * longest > MOST_REQUESTS) {
    throw new InputError(
      `Queries can ask for ${countOf(MOST_REQUESTS, 'node')} in all. Lower count or max_size.`,
    );
  }
  const components = await context.compute.solo(weakComponents, context.topology.edges);
  return { neighbors: await context.neighbors(), components, count, shortest, longest };
}

/** Without times, so that it reads the same on every run. */
function findingOf({ rows }: Outcome): string {
  const machinesOf = new Map(rows.map(({ method, machines }) => [method, formatNumber(machines)]));
  const fast = machinesOf.get('gcpa_better_fast');
  const live = fast ? `${fast} by Better GCPA, ` : '';
  return `Machines per query: ${machinesOf.get('greedy')} by greedy, ${live}${machinesOf.get('baseline')} by the baseline`;
}

export async function runComparison(
  context: StepContext,
  parameters: RoutingParameters,
  kernel: Kernel<ComparisonInput, Promise<Outcome>>,
): Promise<StepResult<'machine' | 'requests'>> {
  if (context.topology.nodeCount === 0)
    throw new InputError('There is nothing to route: the graph has no nodes.');
  const { queries, precomputed: precomputedShare, theta1, theta2, seed } = parameters;
  const placement = await planPlacement(context, parameters);
  const workload = await (queries ? readQuerySets(context, queries) : planGrowth(context, parameters));
  const input = { ...placement, workload, precomputedShare, theta1, theta2, seed };
  const outcome = await context.compute.solo(kernel, input);
  // A legend would name a numbered group after one of its nodes.
  const names = Array.from({ length: placement.machines }, (_, machine) => `Machine ${machine + 1}`);
  return {
    finding: findingOf(outcome),
    table: outcome.rows,
    columns: {
      machine: Array.from(outcome.firstHolders, (machine) => names[machine]),
      requests: outcome.requests,
    },
    summary: {
      machines: placement.machines,
      queries: outcome.queryCount,
      precomputed: outcome.precomputed,
      clusters: outcome.clusters,
      verified_covers: outcome.rows.reduce((total, row) => total + row.queries, 0),
    },
  };
}
