import { lazy, Suspense, useState } from 'react';
import { notify } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import { Message } from '@/components/ui/message';
import { formatBytes } from '@/engine/core/words';
import { duplicateSaved } from './analyses';
import { explainStorage, type SavedAnalysis } from './database';
import { SavedCard } from './saved-card';
import { useListing } from './use-listing';

const SavedDialog = lazy(() => import('./saved-dialogs'));

/** More would push the samples out of sight. */
const SHOWN_AT_FIRST = 4;

function showFailure(error: unknown): void {
  notify({ tone: 'error', text: explainStorage(error) });
}

export default function SavedList() {
  const { analyses, bytes, problem } = useListing();
  const [showsAll, setShowsAll] = useState(false);
  const [dialog, setDialog] = useState<{ kind: 'rename' | 'delete'; saved: SavedAnalysis }>();
  if (analyses.length === 0 && !problem) return null;
  return (
    <section aria-label="Saved work" className="mt-6">
      <div className="mb-2 flex flex-wrap items-baseline justify-between gap-x-3">
        <h2 className="eyebrow">Your saved work</h2>
        {!problem && <p className="text-xs text-muted">{formatBytes(bytes)} used in this browser</p>}
      </div>
      {problem && <Message tone="warning">{problem}</Message>}
      <ul className="grid gap-3 md:grid-cols-2">
        {(showsAll ? analyses : analyses.slice(0, SHOWN_AT_FIRST)).map((saved) => (
          <SavedCard
            key={saved.id}
            saved={saved}
            onRename={() => setDialog({ kind: 'rename', saved })}
            onDuplicate={() => duplicateSaved(saved.id).catch(showFailure)}
            onDelete={() => setDialog({ kind: 'delete', saved })}
          />
        ))}
      </ul>
      {analyses.length > SHOWN_AT_FIRST && (
        <Button variant="link" className="mt-2" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show fewer' : `Show all ${analyses.length}`}
        </Button>
      )}
      <Suspense>
        {dialog && <SavedDialog {...dialog} onClose={() => setDialog(undefined)} onFailure={showFailure} />}
      </Suspense>
    </section>
  );
}
