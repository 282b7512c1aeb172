import { readBundle } from '@/engine/recipe/bundle';
import { localSources } from '@/engine/recipe/files';
import { hashOf } from '@/node/hash';
import type { LocalFile } from '@/node/local-file';
import type { Inputs } from './inputs';

export async function inputsFromBundle({ name, blob }: LocalFile): Promise<Inputs> {
  const { recipe, files: held } = await readBundle(name, blob, { hash: hashOf });
  const files: Inputs['files'] = new Map();
  for (const source of localSources(recipe)) {
    files.set(source, { name: source.name, blob: held.get(source.sha256 ?? '') as Blob });
  }
  return { recipe, files };
}
