import { Button } from '@/components/ui/button';
import { Message } from '@/components/ui/message';
import { formatNumber } from '@/engine/core/words';
import type { Effort } from '@/engine/operations/operation';
import { runAnyway, takeEstimate } from './actions';

const SECONDS_IN = { years: 31_536_000, days: 86_400, hours: 3600, minutes: 60 };

/** "about 3 minutes": an estimate deserves no more digits. */
function roughDuration(seconds: number): string {
  const largest = Object.entries(SECONDS_IN).find(([, size]) => seconds >= 1.5 * size);
  if (!largest) return 'about a minute';
  const [unit, size] = largest;
  return `about ${formatNumber(Number(Math.round(seconds / size).toPrecision(2)))} ${unit}`;
}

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
