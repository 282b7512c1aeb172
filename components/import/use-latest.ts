import { useEffect, useState } from 'react';
import { explain } from '@/engine/core/errors';

/** The answer to the latest question. The last one stays until the next, so that nothing flickers. */
export function useLatest<Question, Answer>(
  question: Question,
  ask: (question: Question) => Promise<Answer>,
) {
  const [reply, setReply] = useState<{ to?: Question; answer?: Answer; error?: string }>({});
  useEffect(() => {
    let isStale = false;
    ask(question).then(
      (answer) => isStale || setReply({ to: question, answer }),
      (error) => isStale || setReply(({ answer }) => ({ to: question, answer, error: explain(error) })),
    );
    return () => {
      isStale = true;
    };
  }, [question, ask]);
  return { answer: reply.answer, error: reply.error, isBusy: reply.to !== question };
}
