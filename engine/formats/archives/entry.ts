import { InputError } from '@/engine/core/errors';
import { formatNumber } from '@/engine/core/words';

const MOST_ENTRIES = 10_000;
const HIDDEN = /(^|\/)(\.[^./]|__MACOSX\/|_SUCCESS$|thumbs\.db$|desktop\.ini$)/i;

/** What systems leave in folders, which is not worth a word. */
export const isHidden = (path: string): boolean => HIDDEN.test(path);

/** A file in an archive, which costs nothing until it is opened. */
export interface Entry {
  path: string;
  /** Its size inside the archive. */
  packedSize: number;
  open(): Promise<Blob>;
}

export function checkEntryCount(archiveName: string, count: number, most = MOST_ENTRIES): void {
  if (count <= most) return;
  throw new InputError(`${archiveName} holds more than ${formatNumber(most)} files.`);
}
