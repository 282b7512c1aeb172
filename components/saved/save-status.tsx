import { Check, LoaderCircle, TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { BUNDLE_REMEDY, saveAgain, useSaving } from './autosave';

const DELETED = 'It is no longer among saved work. It stays open here, and a change would save it again.';

function NotSaved({ reason }: { reason: string }) {
  const [isOpen, setOpen] = useState(false);
  function closeAnd(act: () => void) {
    setOpen(false);
    act();
  }
  return (
    <>
      <button
        type="button"
        className="flex shrink-0 items-center gap-1 font-medium text-warning hover:underline"
        onClick={() => setOpen(true)}
      >
        <TriangleAlert size={14} aria-hidden />
        <span className="max-sm:sr-only">Not saved</span>
      </button>
      {isOpen && (
        <Dialog title="This analysis is not saved" onClose={() => setOpen(false)}>
          <p>{reason}</p>
          <p className="text-muted">A bundle holds the analysis and its data in one file that Weft opens.</p>
          <div className="flex flex-wrap justify-end gap-2">
            <Button onClick={() => closeAnd(saveAgain)}>Save again</Button>
            <Button variant="primary" onClick={() => closeAnd(BUNDLE_REMEDY.act)}>
              {BUNDLE_REMEDY.label}
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}

/** Says nothing of a sample that has only been looked at. */
export function SaveStatus() {
  const { status, problem } = useSaving();
  if (status === 'failed' || status === 'deleted') return <NotSaved reason={problem ?? DELETED} />;
  if (status !== 'saved' && status !== 'saving') return null;
  const Icon = status === 'saved' ? Check : LoaderCircle;
  return (
    <p
      title="Work is saved in this browser, and listed on the start page"
      className="flex shrink-0 items-center gap-1 text-muted sm:ml-1"
    >
      <Icon size={14} aria-hidden />
      <span className="max-sm:sr-only">{status === 'saved' ? 'Saved' : 'Saving'}</span>
    </p>
  );
}
