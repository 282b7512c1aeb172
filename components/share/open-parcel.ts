import { engine } from '@/components/state/engine';
import { keepFile } from '@/components/state/open';
import { files } from '@/components/state/store';
import { mayBeParcel, type Parcel } from '@/engine/recipe/files';

import { missingSources, openOrAsk } from './open-or-ask';
import { takeFiles } from './supplied-files';

export function keepCarried({ files: carried }: Parcel): void {
  for (const [sha256, file] of carried) files.set(sha256, file);
}

/** Opens the bundle or recipe among these files, with the others as its data. False if there is none. */
export async function openParcelAmong(chosen: File[], isWanted: () => boolean): Promise<boolean> {
  for (const file of chosen.filter(({ name }) => mayBeParcel(name))) {
    const parcel = await engine.parcelIn(file);
    if (!parcel) continue;
    keepCarried(parcel);
    const isComplete = missingSources(parcel.recipe).length === 0;
    const others = isComplete ? [] : chosen.filter((other) => other !== file);
    const given = await Promise.all(others.map(keepFile));
    if (!isWanted()) return true;
    if (given.length > 0) takeFiles(given, parcel.recipe);
    else await openOrAsk(parcel.recipe);
    return true;
  }
  return false;
}
