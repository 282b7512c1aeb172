import { X } from 'lucide-react';
import { GroupList } from '@/components/overview/group-list';
import { select } from '@/components/state/selection';
import { useAnalysis, useStore } from '@/components/state/store';
import { useAnswer } from '@/components/state/use-answer';
import { IconButton } from '@/components/ui/button';
import { countOf, formatNumber } from '@/engine/core/words';
import { NodeActions } from './node-actions';
import { NodeDetails } from './node-details';
import { Overview } from './overview';
import { Heading, NodeList } from './parts';

const MAX_LISTED = 50;

function SeveralNodes({ nodes }: { nodes: number[] }) {
  const style = useAnalysis(({ recipe }) => recipe.view.style);
  const { answer = [] } = useAnswer('nameNodes', { nodes: nodes.slice(0, MAX_LISTED), style });
  return (
    <div className="space-y-2">
      <Heading>{countOf(nodes.length, 'node')}</Heading>
      <NodeList nodes={answer} />
      {nodes.length > MAX_LISTED && (
        <p className="text-muted">and {formatNumber(nodes.length - MAX_LISTED)} more</p>
      )}
    </div>
  );
}

export function Inspector() {
  const selection = useStore((state) => state.selection);
  return (
    <div className="px-4 py-3">
      {selection.length === 0 ? (
        <Overview />
      ) : (
        <IconButton
          icon={X}
          size="smallIcon"
          label="Clear the selection"
          className="float-right -mr-1"
          onClick={() => select([])}
        />
      )}
      {selection.length === 1 && <NodeDetails node={selection[0]} />}
      {selection.length > 1 && <SeveralNodes nodes={selection} />}
      {selection.length > 0 && <NodeActions nodes={selection} />}
      {selection.length > 0 && <GroupList />}
    </div>
  );
}
