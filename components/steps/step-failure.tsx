import { useAnalysis, useStore } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import { Message } from '@/components/ui/message';
import { focusCard, updateSteps } from './actions';
import { adviseOnLostColumn } from './lost-column';

export function StepFailure({ index, error }: { index: number; error: string }) {
  const { steps, sources } = useAnalysis(({ recipe }) => recipe);
  const { columns } = useAnalysis(({ snapshot }) => snapshot.inputs[index] ?? snapshot.facts);
  const past = useStore((state) => state.past);
  const history = past.filter((recipe) => recipe.sources === sources).map((recipe) => recipe.steps);
  const { message = error, remedy } = adviseOnLostColumn({ steps, index, error, columns, history }) ?? {};
  return (
    <>
      <Message tone="error">{message}</Message>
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
