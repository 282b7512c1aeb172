import { Plus } from 'lucide-react';
import { useState } from 'react';
import { showError, useAnalysis } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import type { OperationInfo } from '@/engine/operations/describe';
import { addStep, openCard, useOpenCard } from './actions';
import { OperationPicker } from './operation-picker';
import { SourceCard } from './source-card';
import { StepCard } from './step-card';

export function StepsPanel() {
  const { sources, steps } = useAnalysis(({ recipe }) => recipe);
  const snapshot = useAnalysis((analysis) => analysis.snapshot);
  const openIndex = useOpenCard((open) => (open.sources === sources ? open.index : undefined));
  const [isPicking, setPicking] = useState(false);

  function add(info: OperationInfo) {
    setPicking(false);
    addStep(info).catch(showError);
  }

  return (
    <aside aria-label="Steps" className="flex h-full flex-col">
      <h2 className="eyebrow px-4 pt-3 pb-1.5">Steps</h2>
      <ol className="min-h-0 space-y-2 overflow-y-auto px-4 py-0.5">
        {sources.length > 0 && <SourceCard sources={sources} load={snapshot.load} />}
        {steps.map((step, index) => (
          <StepCard key={index} step={step} index={index} isOpen={index === openIndex} onOpen={openCard} />
        ))}
      </ol>
      <div className="px-4 pt-1.5 pb-4">
        <Button
          variant={steps.length ? 'outline' : 'primary'}
          className="w-full"
          onClick={() => setPicking(true)}
        >
          <Plus size={14} aria-hidden />
          Add a step
        </Button>
        {steps.length === 0 && (
          <p className="mt-2 text-center text-muted">
            Ask who matters, what groups there are, or how to split it.
          </p>
        )}
      </div>
      {isPicking && <OperationPicker facts={snapshot.facts} onPick={add} onClose={() => setPicking(false)} />}
    </aside>
  );
}
