import { useEffect, useRef } from 'react';
import { FilterSummary, isColumnFilter } from '@/components/filters/filter-summary';
import { faultIn } from '@/components/forms/arguments';
import { ParameterForm } from '@/components/forms/parameter-form';
import { withOneSource } from '@/components/programs/step-code';
import { StepFigures } from '@/components/results/step-figures';
import { isUnfinished, useFactsBefore, useStore } from '@/components/state/store';
import type { Step } from '@/engine/recipe/recipe';
import { setArguments } from './actions';
import { infoFor, titleOfStep } from './operations';
import { StepCorner } from './step-corner';
import { StepMenu } from './step-menu';
import { StepStatus } from './step-status';
import { useReordering } from './use-reordering';

interface StepCardProps {
  step: Step;
  index: number;
  isOpen: boolean;
  /** Opens the card at that place, or none. */
  onOpen(index?: number): void;
}

export function StepCard({ step, index, isOpen, onOpen }: StepCardProps) {
  // A step can use the columns of the graph that it is given, but not its own or later ones.
  const { columns } = useFactsBefore(index);
  const known = useStore((state) => state.outcomes.get(step));
  const outcome = known ?? { status: step.enabled ? 'waiting' : 'off' };
  const info = infoFor(step.op);
  const title = titleOfStep(step);
  const reordering = useReordering(index);
  const fault = info && outcome.status === 'failed' ? faultIn(info, step.params) : undefined;
  const card = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (isOpen) card.current?.scrollIntoView({ block: 'nearest' });
  }, [isOpen, outcome.status]);

  return (
    <li
      ref={card}
      {...reordering.card}
      aria-label={title}
      aria-busy={isUnfinished(outcome)}
      className={`relative space-y-0.5 rounded-lg border px-3 py-2.5 shadow-accent data-[drop=after]:shadow-[0_3px_0] data-[drop=before]:shadow-[0_-3px_0] ${isOpen ? 'border-accent bg-canvas' : 'hover:border-muted/50'}`}
    >
      <div {...reordering.handle} className="flex h-5 items-center gap-1">
        <h3 className={`min-w-0 flex-1 font-semibold ${step.enabled ? '' : 'text-muted'}`}>
          <button
            type="button"
            data-step-stop
            {...reordering.title}
            aria-expanded={isOpen}
            onClick={() => onOpen(isOpen ? undefined : index)}
            // A closed card opens from a click anywhere on it.
            className={`block w-full truncate rounded text-left ${isOpen ? '' : 'after:absolute after:inset-0'}`}
          >
            {title}
          </button>
        </h3>
        <div className="relative -mr-1.5 flex items-center gap-1">
          <StepCorner index={index} outcome={outcome} />
          <StepMenu title={title} index={index} />
        </div>
      </div>
      {typeof step.params.as === 'string' && (
        <p className="truncate text-xs text-muted">Saved as {step.params.as}</p>
      )}
      {isColumnFilter(step) && <FilterSummary step={step} isOpen={isOpen} />}
      {isOpen && info && !isColumnFilter(step) && (
        <div className="space-y-2 pb-1">
          <p className="text-muted">{info.sentence}</p>
          <ParameterForm
            // Cards go by place, and another step that takes this one must not inherit its form.
            key={step.op}
            info={info}
            params={step.params}
            columns={columns}
            step={index}
            onChange={(params) => setArguments(index, withOneSource(step, params))}
          />
        </div>
      )}
      {!(isOpen && fault) && (
        <StepStatus title={title} index={index} outcome={outcome} fault={fault} isOpen={isOpen} />
      )}
      {isOpen && outcome.status === 'done' && <StepFigures index={index} answer={outcome} info={info} />}
    </li>
  );
}
