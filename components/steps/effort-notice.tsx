import { roughDuration } from '@/components/results/words';
import { Button } from '@/components/ui/button';
import { Message } from '@/components/ui/message';
import type { Effort } from '@/engine/operations/operation';
import { runAnyway, takeEstimate } from './actions';

export function EffortNotice({ index, effort: { seconds, estimate } }: { index: number; effort: Effort }) {
  return (
    <div className="relative space-y-1.5">
      <Message tone="warning">
        On a graph this large it could take {roughDuration(seconds)}, so it has not started.
      </Message>
      {estimate && (
        <Button
          variant="primary"
          className="w-full"
          title={estimate.offer}
          onClick={() => takeEstimate(index, estimate)}
        >
          <span className="truncate">{estimate.offer}</span>
        </Button>
      )}
      <Button className="w-full" onClick={() => runAnyway(index)}>
        Run anyway
      </Button>
    </div>
  );
}
