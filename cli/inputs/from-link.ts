import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { isOnWeb } from '@/engine/recipe/fetch-file';
import { localSources } from '@/engine/recipe/files';
import { decodeLink } from '@/engine/recipe/link';
import { hashOf } from '@/node/hash';
import type { LocalFile } from '@/node/local-file';
import { fileFromWeb } from './from-web';
import type { Inputs } from './inputs';

/** `copies` stand in for the files that did not travel. They are matched by hash, never by name. */
export async function inputsFromLink(
  link: string,
  copies: LocalFile[],
  companions: LocalFile[],
  mayFetch = false,
): Promise<Inputs> {
  const { recipe, files: carried } = await decodeLink(link);
  const sources = localSources(recipe);
  const byHash = new Map<string | undefined, LocalFile>();
  for (const companion of companions) byHash.set(await hashOf(companion.blob), companion);
  for (const copy of copies) {
    const hash = await hashOf(copy.blob);
    if (!sources.some((source) => source.sha256 === hash)) {
      throw new InputError(`${copy.name} is not a file that this link was made from: its SHA-256 differs.`);
    }
    byHash.set(hash, copy);
  }

  const files: Inputs['files'] = new Map();
  for (const source of sources) {
    const blob = carried.get(source.sha256 ?? '');
    const atHand = blob ? { name: source.name, blob } : byHash.get(source.sha256);
    const file = atHand ?? (isOnWeb(source) ? await fileFromWeb(source, mayFetch) : undefined);
    if (!file) {
      throw new InputError(
        `${quoted(source.name)} did not travel in this link. Name your copy of it after the link.`,
      );
    }
    files.set(source, file);
  }
  return { recipe, files };
}
