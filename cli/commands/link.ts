import { UsageError } from '@/cli/errors';
import { gatherInputs, type RecipeOptions } from '@/cli/inputs/gather';
import { hashOf } from '@/cli/inputs/hash';
import type { LocalFile } from '@/cli/inputs/local-file';
import { plain, printLines } from '@/cli/terminal/text';
import { quoted } from '@/engine/core/words';
import { encodeLink } from '@/engine/recipe/link';

function parseBase(text: string): URL {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  throw new UsageError(
    `--base must be an address that starts with http:// or https://, not ${quoted(text)}.`,
  );
}

export async function link(sources: string[], options: RecipeOptions & { base: string }): Promise<void> {
  const address = parseBase(options.base);
  const { recipe, files } = await gatherInputs(sources, options);
  for (const [source, { blob }] of files) {
    source.sha256 ??= await hashOf(blob);
    source.size = blob.size;
  }
  const { fragment, leftOut } = await encodeLink(
    recipe,
    async (source) => (files.get(source) as LocalFile).blob,
  );
  address.hash = fragment;
  printLines([address.href]);
  for (const { name } of leftOut) {
    console.error(
      plain(`${name} is too large to travel in the link, so its reader needs a copy of the file.`),
    );
  }
}
