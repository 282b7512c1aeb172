import { useEffect, useRef } from 'react';
import { faultIn } from '@/components/forms/arguments';
import { ParameterForm } from '@/components/forms/parameter-form';
import { StepFigures } from '@/components/results/step-figures';
import { useAnalysis, useStore } from '@/components/state/store';
import type { Step } from '@/engine/recipe/recipe';
import { setArguments } from './actions';
import { infoFor } from './operations';
import { StepCorner } from './step-corner';
import { StepMenu } from './step-menu';
import { StepStatus } from './step-status';

interface StepCardProps {
  step: Step;
  index: number;
  isOpen: boolean;
  /** Opens the card at that place, or none. */
  onOpen(index?: number): void;
}

export function StepCard({ step, index, isOpen, onOpen }: StepCardProps) {
  // A step can use the columns of the graph that it is given, but not its own or later ones.
  const { columns } = useAnalysis(({ snapshot }) => snapshot.inputs[index] ?? snapshot.facts);
  const known = useStore((state) => state.outcomes.get(step));
  const outcome = known ?? { status: step.enabled ? 'waiting' : 'off' };
  const info = infoFor(step.op);
  const title = info?.title ?? step.op;
  const fault = info && outcome.status === 'failed' ? faultIn(info, step.params) : undefined;
  const card = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (isOpen) card.current?.scrollIntoView({ block: 'nearest' });
  }, [isOpen, outcome.status]);

  return (
    <li
      ref={card}
      aria-label={title}
      aria-busy={outcome.status === 'running' || outcome.status === 'waiting'}
      className={`relative space-y-0.5 rounded-lg border px-3 py-2.5 ${isOpen ? 'border-accent bg-canvas' : 'hover:border-muted/50'}`}
    >
      <div className="flex h-5 items-center gap-1">
        <h3 className={`min-w-0 flex-1 font-semibold ${step.enabled ? '' : 'text-muted'}`}>
          <button
            type="button"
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
          <StepMenu title={title} index={index} onMoved={(to) => onOpen(isOpen ? to : undefined)} />
        </div>
      </div>
      {typeof step.params.as === 'string' && (
        <p className="truncate text-xs text-muted">Saved as {step.params.as}</p>
      )}
      {isOpen && info && (
        <div className="space-y-2 pb-1">
          <p className="text-muted">{info.sentence}</p>
          <ParameterForm
            info={info}
            params={step.params}
            columns={columns}
            step={index}
            onChange={(params) => setArguments(index, params)}
          />
        </div>
      )}
      {!(isOpen && fault) && (
        <StepStatus title={title} index={index} outcome={outcome} fault={fault} isOpen={isOpen} />
      )}
      {isOpen && outcome.status === 'done' && (
        <StepFigures index={index} answer={outcome} isMatrix={info?.table === 'matrix'} />
      )}
    </li>
  );
}
