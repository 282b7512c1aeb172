import { bytesOf, damaged, hasSignature } from './bytes';
import { checkEntryCount, type Entry } from './entry';
import type { Packed } from './expansion';

// The ustar header of POSIX pax, with GNU's long names.
const BLOCK = 512;
const LONGEST_NAME = 2 ** 16;

const textOf = (bytes: Uint8Array) => new TextDecoder().decode(bytes).split('\0')[0];
const octal = (bytes: Uint8Array) => Number.parseInt(textOf(bytes), 8);

export function isTarHeader(bytes: Uint8Array): boolean {
  if (bytes.length < BLOCK || !bytes.subarray(0, BLOCK).includes(0)) return false;
  // The checksum counts its own field as spaces.
  const sum = bytes
    .subarray(0, BLOCK)
    .reduce((total, byte, at) => total + (at >= 148 && at < 156 ? 32 : byte), 0);
  return sum === octal(bytes.subarray(148, 156));
}

function pathIn(header: Uint8Array): string {
  const folder = hasSignature(header, 'ustar\0', 257) ? textOf(header.subarray(345, 500)) : '';
  return (folder && `${folder}/`) + textOf(header.subarray(0, 100));
}

interface Leniency {
  /** How many entries it may hold, if not the usual limit. */
  most?: number;
  /** Some of Julia's tars stop after their last file, without the blocks of zeros. */
  mayLackEnd?: boolean;
}

/** Plain files only: folders and links hold no data. */
export async function* tarEntries(
  { name, blob }: Pick<Packed, 'name' | 'blob'>,
  { most, mayLackEnd }: Leniency = {},
): AsyncGenerator<Entry> {
  let longPath: string | undefined;
  for (let at = 0, count = 1; ; count++) {
    const header = await bytesOf(blob, at, at + BLOCK);
    if (mayLackEnd && at === blob.size) return;
    if (header.length < BLOCK) throw damaged(name, 'its end is missing');
    if (header.every((byte) => byte === 0)) return;
    const size = octal(header.subarray(124, 136));
    if (!isTarHeader(header) || !(size >= 0)) throw damaged(name, 'a header fails its checksum');
    checkEntryCount(name, count, most);
    const data = blob.slice(at + BLOCK, at + BLOCK + size);
    const kind = textOf(header.subarray(156, 157));
    if (kind === 'L' || kind === 'x') {
      const text = textOf(await bytesOf(data, 0, LONGEST_NAME));
      longPath = kind === 'L' ? text : /^\d+ path=(.*)$/m.exec(text)?.[1];
    } else {
      const path = longPath ?? pathIn(header);
      if (kind === '' || kind === '0') yield { path, packedSize: size, open: async () => data };
      longPath = undefined;
    }
    at += BLOCK * (1 + Math.ceil(size / BLOCK));
  }
}

export async function listTar(packed: Packed): Promise<Entry[]> {
  const entries: Entry[] = [];
  for await (const entry of tarEntries(packed)) entries.push(entry);
  return entries;
}
