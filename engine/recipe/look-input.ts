import type { View } from '@/engine/scene/view';
import type { Outcome } from './outcome';
import type { Analysis } from './runner';

/** The columns that the finished steps wrote, in order. */
export const styledBy = ({ steps }: Outcome) =>
  steps.flatMap((outcome, step) =>
    outcome.status === 'done' ? outcome.columns.map((column) => ({ ...column, step })) : [],
  );

/** What a scene is built from. */
export function lookInput(analysis: Analysis, view: View) {
  return { graph: analysis.graph, styled: styledBy(analysis), view };
}
