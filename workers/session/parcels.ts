import { isBundle, readBundle, writeBundle } from '@/engine/recipe/bundle';
import type { Parcel } from '@/engine/recipe/files';
import type { Recipe } from '@/engine/recipe/recipe';
import { recipeIn } from '@/engine/recipe/recipe-file';
import { type Files, openSource } from '@/workers/host/files';

export async function bundleOf(recipe: Recipe, files: Files, appUrl: string): Promise<Blob> {
  // Each piece becomes a blob at once, which a browser can keep on the disk.
  const parts: Blob[] = [];
  for await (const piece of writeBundle(recipe, (source) => openSource(source, files, appUrl))) {
    parts.push(new Blob([piece]));
  }
  return new Blob(parts);
}

/** What a bundle or a recipe file holds, or nothing for any other file. */
export async function parcelIn(file: File): Promise<Parcel | undefined> {
  if (await isBundle(file.name, file)) return readBundle(file.name, file);
  const recipe = await recipeIn({ name: file.name, blob: file });
  return recipe && { recipe, files: new Map() };
}
