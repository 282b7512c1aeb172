import { type Draft, saveDraft } from './analyses';
import { notes } from './notes';

/** Changes that were still on their way to the store when their page closed, by writer. */
export const partingDrafts = notes<Draft>('draft');

async function saveAll(): Promise<void> {
  for (const writer of partingDrafts.keys()) {
    const draft = partingDrafts.read(writer);
    if (draft) await saveDraft(draft);
    partingDrafts.remove(writer);
  }
}

/** Comes before any reading of the store. A draft that cannot be saved stays for the next try. */
export function savePartingDrafts(): Promise<void> {
  return (navigator.locks?.request('weft-drafts', saveAll) ?? saveAll()).catch(() => {});
}
