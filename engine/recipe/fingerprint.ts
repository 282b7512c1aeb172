import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { type Job, stopIfCancelled, unwatched } from '@/engine/core/job';

const BLOCK_BYTES = 8 * 2 ** 20;

/** A file's SHA-256, read a block at a time: Web Crypto would need all of it in memory. */
export async function fingerprint(blob: Blob, job: Job = unwatched): Promise<string> {
  const hash = sha256.create();
  for (let start = 0; start < blob.size; start += BLOCK_BYTES) {
    stopIfCancelled(job.signal);
    job.progress(start / blob.size);
    hash.update(new Uint8Array(await blob.slice(start, start + BLOCK_BYTES).arrayBuffer()));
  }
  return bytesToHex(hash.digest());
}
