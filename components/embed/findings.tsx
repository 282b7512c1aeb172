import { useAnalysis, useStore } from '@/components/state/store';
import { titleOfStep } from '@/components/steps/operations';
import { StepStatus } from '@/components/steps/step-status';
import { Message } from '@/components/ui/message';
import type { Step } from '@/engine/recipe/recipe';

function Finding({ step, index }: { step: Step; index: number }) {
  const outcome = useStore(({ outcomes }) => outcomes.get(step));
  // The workbench shows these two with buttons that change the recipe.
  if (outcome?.status === 'failed') return <Message tone="error">{outcome.error}</Message>;
  if (outcome?.status === 'held') return <p className="text-muted">This takes minutes. Run it in Weft.</p>;
  return outcome && <StepStatus title={titleOfStep(step)} index={index} outcome={outcome} isOpen={false} />;
}

export function Findings() {
  const steps = useAnalysis(({ recipe }) => recipe.steps);
  if (!steps.some(({ enabled }) => enabled)) return null;
  return (
    <aside
      aria-label="Findings"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
      className="shrink-0 overflow-y-auto p-4 -outline-offset-2 max-sm:max-h-36 max-sm:border-t sm:w-60 sm:border-l"
    >
      <ol className="space-y-3">
        {steps.map(
          (step, index) =>
            step.enabled && (
              <li key={index}>
                <h2 className="font-semibold wrap-anywhere">{titleOfStep(step)}</h2>
                <Finding step={step} index={index} />
              </li>
            ),
        )}
      </ol>
    </aside>
  );
}
