import { engine } from '@/components/state/engine';
import type { Recipe } from '@/engine/recipe/recipe';
import { titleOf } from '@/engine/recipe/title';
import { safeName } from './safe-name';

/** The browser needs the address only until the download has begun. */
const KEEP_ADDRESS_MS = 60_000;

/** As in "links.csv", "links.csv.gz" and "links.tar.bz2". */
const EXTENSIONS = /(\.tar|\.\w+(?=\.gz$))?\.[^.]*$/;

/** A title that the user gave is kept whole, and a file's name loses its extensions. */
export function exportName(recipe: Recipe, ending: string): string {
  return (recipe.title ?? titleOf(recipe).replace(EXTENSIONS, '')) + ending;
}

/** Writes the graph in the format that the name implies, and downloads it unless `signal` ended first. */
export async function save(
  { view }: Recipe,
  file: { name: string; clusterBy?: string },
  signal?: AbortSignal,
): Promise<void> {
  const { name, blob } = await engine.ask('exportFile', { ...file, view });
  if (!signal?.aborted) download(name, blob);
}

export function download(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: safeName(name) }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_ADDRESS_MS);
}
