import { useEffect, useState } from 'react';
import { Cancelled } from '@/engine/core/errors';
import type { FolderListing } from '@/engine/hosting/remote';
import { request, withToken } from './requests';

interface Shown {
  folder: string;
  listing?: FolderListing;
  error?: unknown;
}

async function list(folder: string, search: string): Promise<FolderListing> {
  return (await request(`files?${new URLSearchParams({ folder, search })}`)).json();
}

/** A folder of the server's. Only `retry` asks for a token, since the user may have come for something else. */
export function useFolder(folder: string, search: string) {
  const [shown, setShown] = useState<Shown>({ folder });
  useEffect(() => {
    let isStale = false;
    list(folder, search).then(
      (listing) => isStale || setShown({ folder, listing }),
      (error) => isStale || setShown({ folder, error }),
    );
    return () => {
      isStale = true;
    };
  }, [folder, search]);

  function retry(): void {
    withToken(() => list(folder, search)).then(
      (listing) => setShown({ folder, listing }),
      (error) => error instanceof Cancelled || setShown({ folder, error }),
    );
  }
  const { listing, error }: Partial<Shown> = shown.folder === folder ? shown : {};
  return { listing, error, retry };
}
