import type { OpenFile } from '@/engine/recipe/files';
import type { Recipe, Source } from '@/engine/recipe/recipe';
import { hashOf } from '@/node/hash';
import type { LocalFile } from '@/node/local-file';

/** A recipe, with a file for each of its `localSources`. */
export interface Inputs {
  recipe: Recipe;
  files: Map<Source, LocalFile>;
}

export function opener({ files }: Inputs): OpenFile {
  return async (source) => (files.get(source) as LocalFile).blob;
}

/** Gives each source the hash and size by which it is known once it leaves this machine. */
export async function recordHashes({ files }: Inputs): Promise<void> {
  for (const [source, { blob }] of files) {
    source.sha256 ??= await hashOf(blob);
    source.size = blob.size;
  }
}
