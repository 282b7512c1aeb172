import { lazy, Suspense } from 'react';
import { useIsRunShown, useRun } from './run-store';

const Mailboxes = lazy(() => import('./mailboxes'));

/** For the inspector, while the Program tab shows a superstep. */
export function VertexMail({ node }: { node: number }) {
  const superstep = useRun(({ recording, position }) => recording?.history[position]?.superstep);
  const isShown = useIsRunShown();
  return (
    <Suspense>
      {isShown && superstep !== undefined && <Mailboxes node={node} superstep={superstep} />}
    </Suspense>
  );
}
