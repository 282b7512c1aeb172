import { openConsole } from '@/components/paths/console-store';
import { engine } from '@/components/state/engine';
import { showError } from '@/components/state/store';
import { addStep } from '@/components/steps/actions';
import { knownInfo } from '@/components/steps/operations';
import { Button } from '@/components/ui/button';

export function NodeActions({ nodes }: { nodes: number[] }) {
  return (
    <div className="mt-3 flex gap-1.5 border-t pt-3">
      <Button
        title="Add a step that keeps only what is near"
        onClick={() => addStep(knownInfo('ego')).catch(showError)}
      >
        Neighbourhood
      </Button>
      {nodes.length <= 2 && (
        <Button onClick={() => engine.ask('idsOf', nodes).then(openConsole, showError)}>
          {nodes.length === 1 ? 'Path to…' : 'Path between'}
        </Button>
      )}
    </div>
  );
}
