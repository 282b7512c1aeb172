import type { Positions } from '@/engine/algorithms/layout/force';
import type { Appearance } from '@/engine/formats/write';
import type { Compute } from '@/engine/parallel/pool';
import type { Graph } from '@/engine/store/graph';
import { type LookInput, Looks } from './looks';
import { pinnedPositions } from './pins';
import { place } from './placement';
import type { StyledColumn } from './style';
import type { View } from './view';

interface Results {
  graph: Graph;
  steps: readonly { status: string; columns?: readonly StyledColumn[] }[];
}

export async function dress(laidOut: Positions, input: LookInput, looks: Looks): Promise<Appearance> {
  const { x, y } = await pinnedPositions(laidOut, input);
  return { x, y, sizes: await looks.sizes(input), colors: await looks.colors(input) };
}

/** How every node looks in the app, for a host that draws nothing. */
export async function appearanceOf(
  { graph, steps }: Results,
  view: View,
  compute: Compute,
  onFault?: (fault: string) => void,
): Promise<Appearance> {
  const styled = steps.flatMap((step) => step.columns ?? []);
  const placement = await place(graph, view.layout, compute);
  if (placement.layout.fault) onFault?.(placement.layout.fault);
  return dress(placement, { graph, styled, view }, new Looks());
}
