import { UsageError } from '@/cli/errors';
import { gatherInputs, type RecipeOptions } from '@/cli/inputs/gather';
import { opener, recordHashes } from '@/cli/inputs/inputs';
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
  const inputs = await gatherInputs(sources, options);
  await recordHashes(inputs);
  const { fragment, leftOut } = await encodeLink(inputs.recipe, opener(inputs));
  address.hash = fragment;
  printLines([address.href]);
  for (const { name } of leftOut) {
    console.error(
      plain(`${name} is too large to travel in the link, so its reader needs a copy of the file.`),
    );
  }
}
