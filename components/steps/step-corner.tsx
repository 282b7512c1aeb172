import { setStepEnabled, updateView } from '@/components/state/edit';
import { useAnalysis } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import { resolveEdgeStyle, resolveHighlight, resolveStyle } from '@/engine/scene/style';
import type { ColumnInfo, Side } from '@/engine/store/columns';
import type { ShownAnswer, ShownOutcome } from '@/workers/session/snapshot';

function Styling({ index, answer: { columns } }: { index: number; answer: ShownAnswer }) {
  const { facts, styled } = useAnalysis(({ snapshot }) => snapshot);
  const style = useAnalysis(({ recipe }) => recipe.view.style);
  const isLit = resolveHighlight(facts, styled, style)?.step === index;
  const mark = columns.find(({ show }) => show === 'highlight');
  if (mark && !isLit) {
    return (
      <Button
        variant="link"
        className="text-xs"
        onClick={() => updateView({ style: { ...style, highlight: mark.name } })}
      >
        Light up
      </Button>
    );
  }
  const { size, color } = resolveStyle(facts, styled, style);
  const { edgeSize, edgeColor } = resolveEdgeStyle(facts, styled, style);
  const isOwn = (side: Side, shown: ColumnInfo | null) =>
    columns.some(({ on, name }) => on === side && name === shown?.name);
  const channels = [
    isOwn('nodes', size) && 'Size',
    (isOwn('nodes', color) || isOwn('edges', edgeColor)) && 'Colour',
    isOwn('edges', edgeSize) && 'Width',
    mark && 'Lit',
  ];
  return <span className="text-xs text-muted">{channels.filter(Boolean).join(', ')}</span>;
}

/** The next thing to do with a step, or else how it styles the picture. */
export function StepCorner({ index, outcome }: { index: number; outcome: ShownOutcome }) {
  if (outcome.status === 'done') return <Styling index={index} answer={outcome} />;
  const isOff = outcome.status === 'off';
  if (!isOff && outcome.status !== 'running') return null;
  return (
    <Button variant="link" onClick={() => setStepEnabled(index, isOff)}>
      {isOff ? 'Run' : 'Cancel'}
    </Button>
  );
}
