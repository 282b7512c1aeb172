import { useEffect, useState } from 'react';
import { engine } from '@/components/state/engine';
import { Cancelled, explain } from '@/engine/core/errors';
import type { Mail } from '@/workers/session/programs';
import { useRun } from './run-store';

/** Letters are few, so one run of the program brings those of many supersteps. */
const SUPERSTEPS = 256;

/** A vertex's state and letters at a superstep that has been recorded. The program is run again to watch it. */
export function useMail(node: number, superstep: number): { mail?: Mail; error?: string } {
  const params = useRun((run) => run.params);
  const known = useRun((run) => run.recording?.history.length ?? 0);
  const from = superstep - (superstep % SUPERSTEPS);
  const count = Math.min(SUPERSTEPS, known - from);
  const [reply, setReply] = useState<{ params: unknown; node: number; mail?: Mail[]; error?: string }>();

  useEffect(() => {
    if (!params) return;
    let isStale = false;
    engine.ask('watchVertex', { params, window: { from, count, watch: node } }).then(
      (mail) => isStale || setReply({ params, node, mail }),
      (error) => isStale || error instanceof Cancelled || setReply({ params, node, error: explain(error) }),
    );
    return () => {
      isStale = true;
      engine.ask('stopWatching', undefined).catch(() => {});
    };
  }, [params, node, from, count]);

  if (!reply || reply.params !== params || reply.node !== node) return {};
  return { mail: reply.mail?.find((mail) => mail.superstep === superstep), error: reply.error };
}
