import { ArrowRight } from 'lucide-react';
import { useEffect } from 'react';
import { lightUp } from '@/components/picture/picture-store';
import { select } from '@/components/state/selection';
import { showError } from '@/components/state/store';
import { useAnswer } from '@/components/state/use-answer';
import { addStep } from '@/components/steps/actions';
import { knownInfo } from '@/components/steps/operations';
import { Button } from '@/components/ui/button';
import { Message } from '@/components/ui/message';
import { countOf, formatNumber } from '@/engine/core/words';
import type { RouteQuery } from '@/engine/operations/paths/route';
import { changeQuery } from './console-store';

/** The step lights the route from then on, and the console is free for the next. */
async function keepAsStep(query: RouteQuery): Promise<void> {
  await addStep(knownInfo('shortest_path'), { ...query });
  changeQuery({ target: undefined });
}

/** The route between two nodes, which is lit for as long as this is shown. */
export function RouteView({ query, mayIgnoreDirection }: { query: RouteQuery; mayIgnoreDirection: boolean }) {
  const { answer, error } = useAnswer('route', query);
  const found = answer?.found;
  useEffect(() => {
    lightUp(found && { title: 'Route', nodes: found.nodes, edges: found.edges });
    return () => lightUp(undefined);
  }, [found]);

  if (error) return <Message tone="error">{error}</Message>;
  if (!answer) return <p className="text-muted">Searching…</p>;
  if (!found) {
    return (
      <p role="status">
        <span className="font-semibold">No route joins them.</span>
        {mayIgnoreDirection && <span className="text-muted"> There may be one if you ignore direction.</span>}
      </p>
    );
  }
  const hops = countOf(found.edges.length, 'hop');
  const unnamed = found.nodes.length - answer.stops.length;
  return (
    <div className="space-y-2">
      <div className="flex items-center gap-3">
        <p role="status" className="mr-auto">
          <span className="text-[17px] font-semibold">
            {answer.query.length ? `Length ${formatNumber(found.length)} in ${hops}` : hops}
          </span>
          <span className="text-muted">
            {' '}
            · found in {formatNumber(Number(found.ms.toFixed(1)) || 0.1)} ms
          </span>
        </p>
        <Button onClick={() => keepAsStep(answer.query).catch(showError)}>Keep as a step</Button>
      </div>
      <ol aria-label="Route" className="flex flex-wrap items-center gap-1">
        {answer.stops.map(({ id, label }, place) => (
          <li key={id} className="flex items-center gap-1">
            {place > 0 && <ArrowRight size={12} aria-hidden className="text-muted" />}
            <button
              type="button"
              onClick={() => select([found.nodes[place]])}
              className="h-6 max-w-48 truncate rounded-full bg-accent-soft px-2.5 hover:text-accent"
            >
              {label}
            </button>
          </li>
        ))}
        {unnamed > 0 && <li className="text-muted">and {formatNumber(unnamed)} more</li>}
      </ol>
    </div>
  );
}
