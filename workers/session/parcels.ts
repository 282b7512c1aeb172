import { isBundle, readBundle, writeBundle } from '@/engine/recipe/bundle';
import type { OpenFile, Parcel } from '@/engine/recipe/files';
import type { Recipe } from '@/engine/recipe/recipe';
import { recipeIn } from '@/engine/recipe/recipe-file';

export async function bundleOf(recipe: Recipe, open: OpenFile): Promise<Blob> {
  // Each piece becomes a blob at once, which a browser can keep on the disk.
  const parts: Blob[] = [];
  for await (const piece of writeBundle(recipe, open)) {
    parts.push(new Blob([piece]));
  }
  return new Blob(parts);
}

/** What a bundle or a recipe file holds, or nothing for any other file. */
export async function parcelIn({ name, blob }: { name: string; blob: Blob }): Promise<Parcel | undefined> {
  if (await isBundle(name, blob)) return readBundle(name, blob);
  const recipe = await recipeIn({ name, blob });
  return recipe && { recipe, files: new Map() };
}
