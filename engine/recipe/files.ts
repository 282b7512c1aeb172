import { freeName } from '@/engine/core/words';
import type { Recipe, Source } from './recipe';

/** A recipe as it travels, with those of its files that came along, by SHA-256. */
export interface Parcel {
  recipe: Recipe;
  files: Map<string, Blob>;
}

export const mayBeParcel = (fileName: string): boolean => /\.(weft|zip|json)$/i.test(fileName);

export type OpenFile = (source: Source) => Promise<Blob>;

/** Every file of a recipe that is not a sample: its sources, and then its attachments. */
export function localSources({ sources, attachments }: Recipe): Source[] {
  return [...sources, ...attachments].filter((source) => source.sample === undefined);
}

/** The `localSources`, with a file that is read twice listed once. */
export function distinctFiles(recipe: Recipe): Source[] {
  return [...new Map(localSources(recipe).map((source) => [source.sha256 ?? source, source])).values()];
}

function withEachFile(recipe: Recipe, change: (source: Source) => Source): Recipe {
  return { ...recipe, sources: recipe.sources.map(change), attachments: recipe.attachments.map(change) };
}

export function withSource(recipe: Recipe, old: Source, next: Source): Recipe {
  return withEachFile(recipe, (source) => (source === old ? next : source));
}

/** Whoever has a file's address has the file. */
export function withoutAddresses(recipe: Recipe): Recipe {
  return withEachFile(recipe, ({ url: _, ...source }) => source);
}

/** A name that no attachment has yet, with the extension kept, since it helps to tell the format. */
export function attachmentName({ attachments }: Recipe, fileName: string): string {
  const [, stem, extension] = /^(.[^.]*)(.*)$/s.exec(fileName) ?? [];
  const stems = attachments.filter(({ name }) => name.endsWith(extension));
  return (
    freeName(
      stem,
      stems.map(({ name }) => name.slice(0, name.length - extension.length)),
    ) + extension
  );
}

/** A file that no step names any more must not go on travelling in links. */
export function withoutUnusedAttachments(recipe: Recipe): Recipe {
  const named = new Set(recipe.steps.flatMap((step) => Object.values(step.params)));
  const attachments = recipe.attachments.filter(({ name }) => named.has(name));
  return attachments.length === recipe.attachments.length ? recipe : { ...recipe, attachments };
}
