import { openSources } from '@/components/import/open-files';
import { openOrAsk } from '@/components/share/open-or-ask';
import { keepCarried } from '@/components/share/open-parcel';
import { engine } from '@/components/state/engine';
import { Cancelled, InputError } from '@/engine/core/errors';
import { noteServed } from './served';

/** Opens files of the server's folder as one graph, or the analysis in a recipe or a bundle. */
export function openOnServer(paths: string[]): void {
  openSources(paths.join(', '), async (isWanted) => {
    const parcel = paths.length === 1 ? await engine.parcelOnServer(paths[0]) : undefined;
    if (parcel) {
      keepCarried(parcel);
      if (isWanted()) await openOrAsk(parcel.recipe);
      throw new Cancelled();
    }
    return (await engine.identifyOnServer(paths)).map((source) => {
      if (typeof source === 'string') throw new InputError(source);
      noteServed(source);
      return source;
    });
  });
}
