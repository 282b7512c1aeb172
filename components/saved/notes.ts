/** Small notes in `localStorage`, the only store that a closing page can count on writing to. */
export function notes<Note>(topic: string) {
  const prefix = `weft.${topic}.`;
  // Where storage is blocked or full there are no notes, and saving itself reports that.
  function attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch {
      return undefined;
    }
  }
  const allKeys = () => attempt(() => Object.keys(localStorage)) ?? [];
  return {
    keys: () => allKeys().flatMap((key) => (key.startsWith(prefix) ? [key.slice(prefix.length)] : [])),
    read: (key: string) => attempt((): Note => JSON.parse(localStorage.getItem(prefix + key) ?? '')),
    write: (key: string, note: Note) =>
      attempt(() => localStorage.setItem(prefix + key, JSON.stringify(note))),
    remove: (key: string) => attempt(() => localStorage.removeItem(prefix + key)),
  };
}
