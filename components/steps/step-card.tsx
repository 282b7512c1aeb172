import { useEffect, useRef } from 'react';
import { type Columns, faultIn } from '@/components/forms/arguments';
import { ParameterForm } from '@/components/forms/parameter-form';
import { setStepEnabled } from '@/components/state/edit';
import { useAnalysis, useStore } from '@/components/state/store';
import { CHANNEL_WORDS, useStyle } from '@/components/style/use-style';
import { Button } from '@/components/ui/button';
import type { StepOutcome } from '@/engine/recipe/outcome';
import type { Step } from '@/engine/recipe/recipe';
import type { Side } from '@/engine/store/columns';
import type { Snapshot } from '@/workers/session/current';
import { setArguments } from './actions';
import { infoFor } from './operations';
import { StepMenu } from './step-menu';
import { StepStatus } from './step-status';

/** A step can use the file's columns and earlier results, but not its own or later ones. */
function columnsBefore({ facts, steps }: Snapshot, index: number): Columns {
  const written = (some: StepOutcome[], side: Side, name: string) =>
    some.some(
      (step) =>
        step.status === 'done' && step.columns.some((other) => other.on === side && other.name === name),
    );
  const usable = (side: Side) =>
    facts.columns[side].filter(
      ({ name }) => written(steps.slice(0, index), side, name) || !written(steps.slice(index), side, name),
    );
  return { nodes: usable('nodes'), edges: usable('edges') };
}

/** The next thing to do with a step, or else how it styles the picture. */
function Corner({ index, outcome }: { index: number; outcome: StepOutcome }) {
  const style = useStyle();
  if (outcome.status === 'running' || outcome.status === 'off') {
    const isOff = outcome.status === 'off';
    return (
      <Button variant="link" onClick={() => setStepEnabled(index, isOff)}>
        {isOff ? 'Run' : 'Cancel'}
      </Button>
    );
  }
  if (outcome.status !== 'done') return null;
  const channels = (['size', 'color'] as const).filter((channel) =>
    outcome.columns.some(({ on, name }) => on === 'nodes' && name === style[channel]?.name),
  );
  return (
    <span className="text-xs text-muted">{channels.map((channel) => CHANNEL_WORDS[channel]).join(', ')}</span>
  );
}

interface StepCardProps {
  step: Step;
  index: number;
  isOpen: boolean;
  /** Opens the card at that place, or none. */
  onOpen(index?: number): void;
}

export function StepCard({ step, index, isOpen, onOpen }: StepCardProps) {
  const snapshot = useAnalysis((analysis) => analysis.snapshot);
  const known = useStore((state) => state.outcomes.get(step));
  const outcome = known ?? { status: step.enabled ? 'waiting' : 'off' };
  const info = infoFor(step.op);
  const title = info?.title ?? step.op;
  const fault = info && outcome.status === 'failed' ? faultIn(info, step.params) : undefined;
  const card = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (isOpen) card.current?.scrollIntoView({ block: 'nearest' });
  }, [isOpen]);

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
          <Corner index={index} outcome={outcome} />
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
            columns={columnsBefore(snapshot, index)}
            onChange={(params) => setArguments(index, params)}
          />
        </div>
      )}
      {!(isOpen && fault) && (
        <StepStatus
          title={title}
          index={index}
          outcome={fault ? { status: 'failed', error: fault.message } : outcome}
          isOpen={isOpen}
        />
      )}
    </li>
  );
}
