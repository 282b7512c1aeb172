import { openParcelAmong } from '@/components/share/open-parcel';
import { engine } from '@/components/state/engine';
import { keepFile, openAfresh, openRecipe } from '@/components/state/open';
import { files, notify, Refusal, showError, useStore } from '@/components/state/store';
import { Cancelled, explain } from '@/engine/core/errors';
import type { FilePreview } from '@/engine/formats/file-preview';
import type { Source } from '@/engine/recipe/recipe';
import { closeImport, type PreviewRequest, showImport } from './import-store';

export const namesOf = (named: { name: string }[]): string => named.map(({ name }) => name).join(', ');

/** Nothing mends an empty file or broken XML, but a table can be read in many ways. */
function canBeMended({ options, rows, lines }: FilePreview, failure: string): boolean {
  const isTable = options.some(({ name }) => ['separator', 'role', 'sheet'].includes(name));
  return rows.length + lines.length > 0 && (isTable || /UTF-|encoding/.test(failure));
}

/** Clear files open at once, and doubtful ones go to the preview. */
export function openSources(name: string, gather: (isWanted: () => boolean) => Promise<Source[]>): void {
  closeImport();
  let sources: Source[] = [];
  let previews: FilePreview[] = [];
  openAfresh(name, async (isWanted) => {
    sources = await gather(isWanted);
    previews = await engine.preview(sources, files);
    if (!previews.some(({ doubts }) => doubts.length > 0)) return { sources, steps: [] };
    if (isWanted()) showImport({ kind: 'preview', sources });
    throw new Cancelled();
  }).catch((error) => {
    const failure = explain(error);
    const isMendable = previews.some((preview) => canBeMended(preview, failure));
    if (error instanceof Cancelled || error instanceof Refusal || !isMendable) return showError(error);
    const act = () => showImport({ kind: 'preview', sources, failure });
    notify({ tone: 'error', text: failure, remedy: { label: 'Change how it is read…', act } });
  });
}

/** `url` is where the files were fetched from. */
export function openFiles(chosen: File[], url?: string): void {
  if (chosen.length === 0) return;
  openSources(namesOf(chosen), async (isWanted) => {
    if (await openParcelAmong(chosen, isWanted)) throw new Cancelled();
    return (await Promise.all(chosen.map(keepFile))).map((source) => (url ? { ...source, url } : source));
  });
}

export function openText(text: string): void {
  openFiles([new File([text], 'pasted.txt')]);
}

/** Opens the files with the choices made in the preview, which comes back if they cannot be read. */
export function openAsPreviewed({ sources, isRereading }: PreviewRequest): void {
  const { recipe } = useStore.getState();
  closeImport();
  const opened =
    isRereading && recipe
      ? openRecipe(namesOf(sources), async () => ({
          ...recipe,
          sources,
          view: { ...recipe.view, camera: undefined },
        }))
      : openAfresh(namesOf(sources), async () => ({ sources, steps: [] }));
  opened.catch((error) => {
    if (error instanceof Cancelled || error instanceof Refusal) return showError(error);
    showImport({ kind: 'preview', sources, isRereading, failure: explain(error) });
  });
}
