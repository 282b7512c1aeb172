import { InputError } from '@/engine/core/errors';
import type { EdgeList } from '@/engine/graph/csr';
import type { StepContext } from '@/engine/operations/context';
import { findSides } from '@/engine/operations/structure/find-sides';
import { sharedInt32 } from '@/engine/parallel/memory';

/** The first of these names that an edge column has. */
export const findEdgeColumn = (context: StepContext, names: string[]): string | undefined =>
  names.find((name) => context.find('edges', name));

function isOneWay({ nodeCount, sources, targets }: EdgeList): boolean {
  const isSource = new Uint8Array(nodeCount);
  for (const source of sources) isSource[source] = 1;
  return targets.every((target) => !isSource[target]);
}

async function sidesOrAdvice(context: StepContext, side: string | undefined): Promise<Uint8Array> {
  try {
    return await findSides(context, side, 'This step');
  } catch (error) {
    if (!(error instanceof InputError) || side !== undefined) throw error;
    throw new InputError(`${error.message} If the sides share ids, read the file as two-mode (--two-mode).`);
  }
}

/** Each edge's user or document, and its item or word. The first edge's source is of the former kind. */
export async function readEnds(
  context: StepContext,
  { side, swap }: { side?: string; swap: boolean },
): Promise<[Int32Array, Int32Array]> {
  const { edges } = context.topology;
  const { sources, targets } = edges;
  if (side === undefined && isOneWay(edges)) return swap ? [targets, sources] : [sources, targets];
  const sides = await sidesOrAdvice(context, side);
  const [firsts, seconds] = [sharedInt32(sources.length), sharedInt32(sources.length)];
  sources.forEach((source, edge) => {
    const isAsWritten = sides[source] === sides[sources[0]];
    firsts[edge] = isAsWritten ? source : targets[edge];
    seconds[edge] = isAsWritten ? targets[edge] : source;
  });
  return swap ? [seconds, firsts] : [firsts, seconds];
}
