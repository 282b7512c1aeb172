import { useEffect, useState } from 'react';
import { isOrdinaryVisit } from '@/components/state/page-mode';
import { whenStoreChanges } from './changes';
import { database, explainStorage, type SavedAnalysis } from './database';
import { collectFiles } from './files';
import { savePartingDrafts } from './parting-drafts';

export interface Listed extends SavedAnalysis {
  thumbnail?: string;
  lacksFiles: boolean;
}

interface Listing {
  /** The last changed comes first. */
  analyses: Listed[];
  bytes: number;
  problem?: string;
}

const EMPTY: Listing = { analyses: [], bytes: 0 };

async function readListing(): Promise<Listing> {
  const store = await database();
  const saved = (await store.getAll('analyses')).sort((one, other) => other.changedAt - one.changedAt);
  const hashes = new Set(await store.getAllKeys('files'));
  const analyses = await Promise.all(
    saved.map(async (analysis) => ({
      ...analysis,
      thumbnail: await store.get('thumbnails', analysis.id),
      lacksFiles: analysis.files.some((sha256) => !hashes.has(sha256)),
    })),
  );
  let bytes = 0;
  for (const { size } of await store.getAll('files')) bytes += size;
  for (const { recipe, thumbnail = '' } of analyses) bytes += recipe.length + thumbnail.length;
  return { analyses, bytes };
}

/** Saved work as it stands, whichever tab changes it. */
export function useListing(): Listing {
  const [listing, setListing] = useState(EMPTY);
  useEffect(() => {
    if (!isOrdinaryVisit()) return;
    let reading = savePartingDrafts();
    function refresh() {
      reading = reading
        .then(readListing)
        .then(setListing, (error) => setListing({ ...EMPTY, problem: explainStorage(error) }));
    }
    refresh();
    // A crash may have come between a deletion and the collection of its files.
    reading.then(collectFiles).catch(() => {});
    return whenStoreChanges(refresh);
  }, []);
  return listing;
}
