import { useEffect, useRef, useState } from 'react';
import { Cancelled, explain } from '@/engine/core/errors';
import type { Answer, Queries, Question } from '@/workers/session/queries';
import { engine } from './engine';
import { useAnalysis } from './store';

interface Reply<Name extends keyof Queries> {
  answer?: Answer<Name>;
  error?: string;
}

/**
 * Asks the worker, and asks again when the question or the graph changes. The last reply stays until
 * the next. One question is out at a time, so fast typing or scrolling builds no queue. With
 * `showsLate`, an answer is shown even though a newer question waits, so that a long drag is not blank.
 */
export function useAnswer<Name extends keyof Queries>(
  name: Name,
  question: Question<Name>,
  { showsLate = false } = {},
): Reply<Name> {
  const revision = useAnalysis(({ snapshot }) => snapshot.revision);
  const [reply, setReply] = useState<Reply<Name>>({});
  const queue = useRef(Promise.resolve());
  const asked = JSON.stringify(question);

  useEffect(() => {
    let isStale = false;
    queue.current = queue.current.then(async () => {
      if (isStale) return;
      try {
        const answer = await engine.ask(name, JSON.parse(asked));
        if (!isStale || showsLate) setReply({ answer });
      } catch (error) {
        if (!isStale && !(error instanceof Cancelled)) setReply({ error: explain(error) });
      }
    });
    return () => {
      isStale = true;
    };
  }, [name, asked, revision, showsLate]);

  return reply;
}
