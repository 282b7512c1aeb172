import { type ReactNode, Suspense } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { Button } from './button';
import { Message } from './message';

/** Keeps a part that breaks, or whose code is still on its way, from taking the page with it. */
export function Boundary({ name, children }: { name: string; children: ReactNode }) {
  return (
    <ErrorBoundary
      fallbackRender={({ resetErrorBoundary }) => (
        <div className="flex flex-1 flex-col items-start gap-2 p-4">
          <Message tone="error">
            {name} could not be shown. Your analysis is intact. Try again or undo the last change. If that
            fails, copy a link with Share and open it afresh.
          </Message>
          <Button onClick={() => resetErrorBoundary()}>Try again</Button>
        </div>
      )}
    >
      <Suspense
        fallback={
          <p aria-busy className="p-4 text-muted">
            Loading…
          </p>
        }
      >
        {children}
      </Suspense>
    </ErrorBoundary>
  );
}
