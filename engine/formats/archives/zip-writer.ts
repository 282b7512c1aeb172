import { deflateSync, Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import { InputError } from '@/engine/core/errors';
import { bytesOf } from './bytes';

const BLOCK_BYTES = 2 ** 22;
const PROBE_BYTES = 2 ** 16;
/** Well under the ratio at which a reader takes an archive for a bomb. */
const HIGHEST_RATIO = 100;
/** fflate writes no ZIP64. */
const MOST_BYTES = 2 ** 32 - 1;
const QUICK = { level: 3 } as const;
/** Fixed, so that the same files give the same bytes. Zip keeps local time. */
const WRITTEN_AT = new Date(2000, 0, 1);

/** Not if it is compressed already, nor if a part of it would shrink too well to be unpacked again. */
async function isWorthDeflating(blob: Blob): Promise<boolean> {
  let [plain, packed] = [0, 0];
  for (let start = 0; start < blob.size; start += BLOCK_BYTES) {
    const probe = await bytesOf(blob, start, start + PROBE_BYTES);
    const { length } = deflateSync(probe, QUICK);
    if (probe.length > HIGHEST_RATIO * length) return false;
    plain += probe.length;
    packed += length;
  }
  return packed < 0.9 * plain;
}

/** A zip of these files by path, made a block at a time. */
export async function* writeZip(files: ReadonlyMap<string, Blob>): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const ready: Uint8Array<ArrayBuffer>[] = [];
  let written = 0;
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    written += piece.length;
    ready.push(piece as Uint8Array<ArrayBuffer>);
  });
  for (const [path, blob] of files) {
    const entry = (await isWorthDeflating(blob)) ? new ZipDeflate(path, QUICK) : new ZipPassThrough(path);
    entry.mtime = WRITTEN_AT;
    zip.add(entry);
    for (let start = 0; start === 0 || start < blob.size; start += BLOCK_BYTES) {
      entry.push(await bytesOf(blob, start, start + BLOCK_BYTES), start + BLOCK_BYTES >= blob.size);
      if (Math.max(written, blob.size) > MOST_BYTES) {
        throw new InputError('These files come to more than the 4 GiB that Weft puts in one zip.');
      }
      yield* ready.splice(0);
    }
  }
  zip.end();
  yield* ready;
}
