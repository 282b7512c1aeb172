import { useStore } from '@/components/state/store';
import { Message } from '@/components/ui/message';
import { Progress } from '@/components/ui/progress';
import type { StepOutcome } from '@/engine/recipe/outcome';

const IDLE_WORDS = {
  off: 'Switched off',
  waiting: 'Waiting its turn',
  blocked: 'Needs the step that failed above',
};

interface StepStatusProps {
  title: string;
  index: number;
  outcome: StepOutcome;
  isOpen: boolean;
}

export function StepStatus({ title, index, outcome, isOpen }: StepStatusProps) {
  const fraction = useStore(({ progress }) => (progress?.stage === index ? progress.fraction : undefined));
  switch (outcome.status) {
    case 'running':
      return (
        <div className="py-2">
          <Progress label={`Running ${title}`} fraction={fraction ?? 0} />
        </div>
      );
    case 'failed':
      return <Message tone="error">{outcome.error}</Message>;
    case 'done':
      return (
        <>
          <p className={`wrap-anywhere ${isOpen ? 'font-semibold' : 'text-muted'}`}>{outcome.finding}</p>
          {outcome.warnings.map((warning) => (
            <Message key={warning} tone="warning">
              {warning}
            </Message>
          ))}
        </>
      );
    default:
      return <p className="text-muted">{IDLE_WORDS[outcome.status]}</p>;
  }
}
