import { useSelectionOffers } from '@/components/editing/offers';
import { openConsole } from '@/components/paths/console-store';
import { engine } from '@/components/state/engine';
import { showError } from '@/components/state/store';
import { addStep } from '@/components/steps/actions';
import { knownInfo } from '@/components/steps/operations';
import { Button } from '@/components/ui/button';
import { MOST_SAVED_SELECTION } from '@/engine/scene/view-limits';
import { Actions } from './parts';

export function NodeActions({ nodes }: { nodes: number[] }) {
  return (
    <Actions offers={useSelectionOffers(nodes)}>
      {nodes.length <= MOST_SAVED_SELECTION && (
        <Button
          title="Add a step that keeps only what is near"
          onClick={() => addStep(knownInfo('ego')).catch(showError)}
        >
          Neighbourhood
        </Button>
      )}
      {nodes.length <= 2 && (
        <Button onClick={() => engine.ask('idsOf', nodes).then(openConsole, showError)}>
          {nodes.length === 1 ? 'Path to…' : 'Path between'}
        </Button>
      )}
    </Actions>
  );
}
