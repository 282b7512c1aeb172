import { useStore } from '@/components/state/store';
import { Message, Warnings } from '@/components/ui/message';
import { Progress } from '@/components/ui/progress';
import type { ShownOutcome } from '@/workers/session/snapshot';
import { EffortNotice } from './effort-notice';
import { StepFailure } from './step-failure';

const IDLE_WORDS = {
  off: 'Switched off',
  waiting: 'Waiting its turn',
  blocked: 'Waits for the graph from a step above',
};

interface StepStatusProps {
  title: string;
  index: number;
  outcome: ShownOutcome;
  /** What is wrong with its arguments, in the form's words. */
  fault?: { message: string; isMissing: boolean };
  isOpen: boolean;
}

export function StepStatus({ title, index, outcome, fault, isOpen }: StepStatusProps) {
  const fraction = useStore(({ progress }) => (progress?.stage === index ? progress.fraction : undefined));
  switch (outcome.status) {
    case 'running':
      return (
        <div className="py-2">
          <Progress label={`Running ${title}`} fraction={fraction ?? 0} />
        </div>
      );
    case 'failed':
      if (fault?.isMissing) return <p className="text-muted">{fault.message}</p>;
      if (fault) return <Message tone="error">{fault.message}</Message>;
      return <StepFailure index={index} error={outcome.error} />;
    case 'held':
      return <EffortNotice index={index} effort={outcome.effort} />;
    case 'done':
      return (
        <>
          <p
            role="status"
            aria-label="Finding"
            className={`wrap-anywhere ${isOpen ? 'font-semibold' : 'text-muted'}`}
          >
            {outcome.finding}
          </p>
          <Warnings of={outcome.warnings} />
        </>
      );
    default:
      return <p className="text-muted">{IDLE_WORDS[outcome.status]}</p>;
  }
}
