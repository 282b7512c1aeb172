import { lazy, Suspense } from 'react';
import type { ConditionProps } from './condition-editor';

const ConditionEditor = lazy(() => import('./condition-editor'));

const EXAMPLES = { nodes: "degree > 2 AND country = 'FR'", edges: 'weight >= 5 AND source <> target' };

export function SqlTest(props: ConditionProps) {
  return (
    <div className="space-y-1">
      <p aria-hidden className="leading-4">
        Keep {props.side} where
      </p>
      <div className="min-h-9 overflow-hidden rounded-md border bg-surface [&_.cm-line]:px-2!">
        <Suspense>
          <ConditionEditor {...props} />
        </Suspense>
      </div>
      <p className="text-xs leading-4 text-muted">
        A condition, such as {EXAMPLES[props.side]}. Enter applies it, and Ctrl Space lists the columns.
      </p>
    </div>
  );
}
