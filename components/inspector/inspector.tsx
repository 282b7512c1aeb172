import { X } from 'lucide-react';
import { GroupList } from '@/components/overview/group-list';
import { select } from '@/components/state/selection';
import { useStore } from '@/components/state/store';
import { IconButton } from '@/components/ui/button';
import { NodeDetails } from './node-details';
import { SeveralNodes } from './several-nodes';
import { WholeGraph } from './whole-graph';

export function Inspector() {
  const selection = useStore((state) => state.selection);
  return (
    <div className="px-4 py-3">
      {selection.length === 0 ? (
        <WholeGraph />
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
      {selection.length > 0 && <GroupList />}
    </div>
  );
}
