import { showError, useAnalysis, useFactsBefore, useStore } from '@/components/state/store';
import { referToCommand } from '@/components/state/too-large';
import { Button } from '@/components/ui/button';
import { Message } from '@/components/ui/message';
import { NO_MEMORY } from '@/engine/core/errors';
import { updateSteps } from './actions';
import { focusCard } from './cards';
import { adviseOnLostColumn } from './lost-column';

export function StepFailure({ index, error }: { index: number; error: string }) {
  const recipe = useAnalysis((analysis) => analysis.recipe);
  const { steps, sources } = recipe;
  const { columns } = useFactsBefore(index);
  const past = useStore((state) => state.past);
  const history = past.filter((earlier) => earlier.sources === sources).map((earlier) => earlier.steps);
  const { message = error, remedy } = adviseOnLostColumn({ steps, index, error, columns, history }) ?? {};
  return (
    <>
      <Message tone="error">{message}</Message>
      {error === NO_MEMORY && (
        <Button
          className="relative mt-1 w-full"
          onClick={() => referToCommand(error, recipe).then(showError, showError)}
        >
          Run it outside the tab…
        </Button>
      )}
      {remedy && (
        <Button
          className="relative mt-1 w-full"
          onClick={() => {
            updateSteps(() => remedy.steps);
            const place = remedy.steps.indexOf(steps[index]);
            focusCard(place < 0 ? index : place);
          }}
        >
          <span className="truncate">{remedy.label}</span>
        </Button>
      )}
    </>
  );
}
