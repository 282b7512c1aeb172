/** Notes that last through a reload, and go when the tab closes. Where storage is blocked, only until the reload. */
type Topic = 'token' | 'session';

const written = new Map<Topic, string>();

export function readNote(topic: Topic): string {
  try {
    return written.get(topic) ?? sessionStorage.getItem(`weft.server.${topic}`) ?? '';
  } catch {
    return '';
  }
}

export function writeNote(topic: Topic, text: string): void {
  written.set(topic, text);
  try {
    sessionStorage.setItem(`weft.server.${topic}`, text);
  } catch {
    // The page still has it.
  }
}
