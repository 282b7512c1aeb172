import { twoSides } from '@/engine/algorithms/structure/sides';
import { InputError } from '@/engine/core/errors';
import { formatNumber, quoted } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';

async function sidesInColumn(context: StepContext, name: string, subject: string): Promise<Uint8Array> {
  const { of, count } = await context.groups(name);
  if (count <= 2) return new Uint8Array(of);
  throw new InputError(
    `${subject} needs two sides, but column ${quoted(name)} has ${formatNumber(count)} different values. Choose another column as side.`,
  );
}

/** 0 for the nodes of one side, and 1 for the others. `subject` is what needs them, to begin an error. */
export async function findSides(
  context: StepContext,
  side: string | undefined,
  subject: string,
): Promise<Uint8Array> {
  const { edges } = context.topology;
  const name = side ?? context.find('nodes', 'side')?.name;
  const sides = await (name ? sidesInColumn(context, name, subject) : context.compute.solo(twoSides, edges));
  const stray = edges.sources.findIndex((source, edge) => sides[source] === sides[edges.targets[edge]]);
  if (stray < 0) return sides;
  const [source, target] = (await context.ids([edges.sources[stray], edges.targets[stray]])).map(quoted);
  const fault = name ? `has the same ${quoted(name)} at both ends` : 'closes a cycle of odd length';
  throw new InputError(
    `${subject} needs every edge to join two sides, but the edge from ${source} to ${target} ${fault}.`,
  );
}
