import { InputError } from '@/engine/core/errors';
import { formatNumber } from '@/engine/core/words';

const MOST_ENTRIES = 10_000;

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
