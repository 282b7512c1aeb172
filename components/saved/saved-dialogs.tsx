import { useState } from 'react';
import { update } from '@/components/state/edit';
import { useStore } from '@/components/state/store';
import { tieOf } from '@/components/state/tie';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { TextInput } from '@/components/ui/inputs';
import { quoted } from '@/engine/core/words';
import { MAX_TITLE_LENGTH } from '@/engine/recipe/recipe';
import { deleteSaved, renameSaved } from './analyses';
import { saveAgain, useSaving } from './autosave';
import type { SavedAnalysis } from './database';

interface DialogProps {
  saved: SavedAnalysis;
  onClose(): void;
  onFailure(error: unknown): void;
}

/** The open analysis is renamed like any edit, or it would take that for another tab's change. */
async function rename({ id, revision }: SavedAnalysis, title: string): Promise<void> {
  const { recipe: open, savedId } = useStore.getState();
  if (open && savedId === id && tieOf(open).revision === revision) update((recipe) => ({ ...recipe, title }));
  else await renameSaved(id, title);
}

function RenameDialog({ saved, onClose, onFailure }: DialogProps) {
  const [title, setTitle] = useState(saved.title);
  return (
    <Dialog title="Rename the analysis" onClose={onClose}>
      <form
        className="flex flex-col gap-3"
        onSubmit={(event) => {
          event.preventDefault();
          onClose();
          rename(saved, title.trim()).catch(onFailure);
        }}
      >
        <TextInput
          aria-label="Name of the analysis"
          value={title}
          maxLength={MAX_TITLE_LENGTH}
          onChange={({ target }) => setTitle(target.value)}
        />
        <Button type="submit" variant="primary" className="self-end" disabled={!title.trim()}>
          Rename
        </Button>
      </form>
    </Dialog>
  );
}

async function remove(id: string): Promise<void> {
  await deleteSaved(id);
  // There may now be room for the open analysis.
  if (useSaving.getState().problem && useStore.getState().savedId !== id) saveAgain();
}

function DeleteDialog({ saved, onClose, onFailure }: DialogProps) {
  function confirm() {
    onClose();
    remove(saved.id).catch(onFailure);
  }
  return (
    <Dialog title="Delete this analysis?" onClose={onClose}>
      <p className="wrap-anywhere">
        {quoted(saved.title)} will be removed from this browser for good, with any data that no other analysis
        uses. Your own files are not touched.
      </p>
      <div className="flex justify-end gap-2">
        <Button onClick={onClose}>Keep it</Button>
        <Button variant="primary" onClick={confirm}>
          Delete
        </Button>
      </div>
    </Dialog>
  );
}

export default function SavedDialog({ kind, ...props }: DialogProps & { kind: 'rename' | 'delete' }) {
  return kind === 'rename' ? <RenameDialog {...props} /> : <DeleteDialog {...props} />;
}
