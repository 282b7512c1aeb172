import { Plus } from 'lucide-react';
import { useState } from 'react';
import { showError, useAnalysis } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import type { OperationInfo } from '@/engine/operations/describe';
import { addStep } from './actions';
import { openCard, useOpenCard } from './cards';
import { FirstQuestions } from './first-questions';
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
    <aside aria-label="Steps" className="h-full flex-col max-lg:overflow-y-auto max-lg:pt-2 lg:flex">
      <h2 className="eyebrow px-4 pt-3 pb-1.5 max-lg:sr-only">Steps</h2>
      <div className="min-h-0 px-4 lg:overflow-y-auto py-0.5">
        <ol className="space-y-2">
          {sources.length > 0 && <SourceCard sources={sources} load={snapshot.load} />}
          {steps.map((step, index) => (
            <StepCard key={index} step={step} index={index} isOpen={index === openIndex} onOpen={openCard} />
          ))}
        </ol>
        <FirstQuestions />
      </div>
      <div className="px-4 pt-1.5 pb-2 lg:pb-4">
        <Button data-step-stop className="w-full" onClick={() => setPicking(true)}>
          <Plus size={14} aria-hidden />
          Add a step
        </Button>
      </div>
      {isPicking && <OperationPicker facts={snapshot.facts} onPick={add} onClose={() => setPicking(false)} />}
    </aside>
  );
}
