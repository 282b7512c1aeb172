import { createHash } from 'node:crypto';

/** The same SHA-256 as the engine's `fingerprint`, at native speed. */
export async function hashOf(blob: Blob): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of blob.stream()) hash.update(chunk);
  return hash.digest('hex');
}
