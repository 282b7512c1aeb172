import { createHash } from 'node:crypto';
import { InputError } from '@/engine/core/errors';
import type { Source } from '@/engine/recipe/recipe';

/** A blob, or a file too large to be one. */
type Streamed = { stream(): AsyncIterable<Uint8Array> };

/** The same SHA-256 as the engine's `fingerprint`, at native speed. */
export async function hashOf(blob: Streamed): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of blob.stream()) hash.update(chunk);
  return hash.digest('hex');
}

export async function checkHash({ name, sha256 }: Source, blob: Streamed): Promise<void> {
  if (sha256 === undefined || sha256 === (await hashOf(blob))) return;
  throw new InputError(`${name} has changed since the recipe was made: its SHA-256 differs.`);
}
