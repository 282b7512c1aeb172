/** Which steps run on Spark, so that any other is refused before a job starts. */
import { InputError } from '@/engine/core/errors';
import { checkArguments } from '@/engine/operations/arguments';
import { findOperation } from '@/engine/operations/catalogue';
import type { Step } from '@/engine/recipe/recipe';

/** For each step, the parameters that must keep their defaults, and why. */
const COVERED: Record<string, Record<string, string>> = {
  degree: {},
  pagerank: { unscaled: 'starting ranks are always scaled there' },
  wcc: {},
  scc: {},
  bfs: {},
  sssp: {},
  label_propagation: {
    synchronous: 'nodes cannot take turns on a cluster',
    random_ties: 'ties go to the smallest label there',
  },
  triangles: {},
  local_clustering: {},
  core: {},
  filter: {
    from: 'compare dates in nodes= or edges= instead',
    to: 'compare dates in nodes= or edges= instead',
    regex: 'its regular expressions are not RE2',
  },
  coarsen: {},
};

/** The SQL in some steps, which only the driver can tell whether Spark takes. */
export function sqlConditions(steps: readonly Step[]): string[] {
  return steps
    .filter(({ op, enabled }) => enabled && op === 'filter')
    .map(sparkArguments)
    .flatMap(({ nodes, edges }) => [nodes, edges])
    .filter((condition) => typeof condition === 'string');
}

/** A step's arguments with their defaults filled in, as the driver takes them. */
export function sparkArguments({ op, params }: Step): Record<string, unknown> {
  const operation = findOperation(op);
  if (!Object.hasOwn(COVERED, operation.id)) {
    const covered = Object.keys(COVERED).join(', ');
    throw new InputError(`${operation.id} does not run on Spark. These steps do: ${covered}.`);
  }
  const checked = checkArguments(operation, params);
  for (const [name, reason] of Object.entries(COVERED[operation.id])) {
    if (checked[name] === operation.parameters[name].safeParse(undefined).data) continue;
    throw new InputError(`In ${operation.id}, ${name}=${checked[name]} does not run on Spark: ${reason}.`);
  }
  return checked;
}
