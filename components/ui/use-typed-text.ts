import { useState } from 'react';

/** What is being typed over `text`. `commit` hands it on if it differs, and drops it either way. */
export function useTypedText(text: string, onEnter: (text: string) => void) {
  const [draft, setDraft] = useState<string>();
  function commit() {
    if (draft !== undefined && draft !== text) onEnter(draft);
    setDraft(undefined);
  }
  return { draft, setDraft, commit };
}
