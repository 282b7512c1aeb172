import { plain } from '@/cli/terminal/text';
import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { fetchSource, type WebSource } from '@/engine/recipe/fetch-file';
import { hashOf } from '@/node/hash';
import type { LocalFile } from '@/node/local-file';

/** A link or a recipe may come from anyone, so nothing that it names is fetched without `--fetch`. */
export async function fileFromWeb(source: WebSource, mayFetch: boolean): Promise<LocalFile> {
  if (!mayFetch) {
    throw new InputError(
      `${quoted(source.name)} is on the web, at ${source.url}. Add --fetch to download it, or supply your own copy.`,
    );
  }
  console.error(plain(`Downloading ${source.url}`));
  const blob = await fetchSource(source, hashOf, { advice: 'Download it yourself, and supply that copy.' });
  return { name: source.name, blob };
}
