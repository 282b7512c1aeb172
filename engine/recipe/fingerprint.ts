import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { type Job, stopIfCancelled, unwatched } from '@/engine/core/job';

const BLOCK_BYTES = 8 * 2 ** 20;

/** Web Crypto is several times faster, but needs the whole file in memory, twice over. */
const WHOLE_BYTES = 2 ** 28;

/** A file's SHA-256. */
export async function fingerprint(blob: Blob, job: Job = unwatched): Promise<string> {
  // A page that is not served securely has no Web Crypto.
  if (blob.size <= WHOLE_BYTES && crypto.subtle) {
    stopIfCancelled(job.signal);
    return bytesToHex(new Uint8Array(await crypto.subtle.digest('SHA-256', await blob.arrayBuffer())));
  }
  const hash = sha256.create();
  for (let start = 0; start < blob.size; start += BLOCK_BYTES) {
    stopIfCancelled(job.signal);
    job.progress(start / blob.size);
    hash.update(new Uint8Array(await blob.slice(start, start + BLOCK_BYTES).arrayBuffer()));
  }
  return bytesToHex(hash.digest());
}
