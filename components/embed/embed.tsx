import { ExternalLink } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Picture } from '@/components/picture/picture';
import { usePicture } from '@/components/picture/picture-store';
import MissingFiles from '@/components/share/missing-files';
import { openOrAsk } from '@/components/share/open-or-ask';
import { keepCarried } from '@/components/share/open-parcel';
import { Notices } from '@/components/shell/notices';
import { useRecipeSelection } from '@/components/state/selection';
import { showError, useStore } from '@/components/state/store';
import { Boundary } from '@/components/ui/boundary';
import { decodeLink } from '@/engine/recipe/link';
import { titleOf } from '@/engine/recipe/title';
import { describeDrawn } from '@/engine/scene/scene';
import { Findings } from './findings';

async function openAddress(): Promise<void> {
  const parcel = await decodeLink(location.hash);
  keepCarried(parcel);
  await openOrAsk(parcel.recipe);
}

function Analysis() {
  useRecipeSelection();
  const scene = usePicture((picture) => picture.scene);
  return (
    <>
      <main className="flex min-h-0 flex-1 max-sm:flex-col">
        <div className="flex min-h-0 min-w-0 flex-1 flex-col">
          <Boundary name="The picture">
            <Picture isReadOnly />
          </Boundary>
        </div>
        <Findings />
      </main>
      <footer className="h-7 shrink-0 truncate border-t px-4 text-xs leading-7 text-muted">
        {scene && describeDrawn(scene)}
      </footer>
    </>
  );
}

/** An analysis to look at inside another site's page. It neither reads nor writes saved work. */
export default function Embed() {
  const title = useStore(({ recipe }) => recipe && titleOf(recipe));
  const awaitingFiles = useStore((state) => state.awaitingFiles);
  const opening = useStore((state) => state.opening);
  const [isReading, setReading] = useState(true);
  useEffect(() => {
    openAddress()
      .catch(showError)
      .finally(() => setReading(false));
    // The page around it has pointed the frame at another analysis.
    const reload = () => location.reload();
    window.addEventListener('hashchange', reload);
    return () => window.removeEventListener('hashchange', reload);
  }, []);

  const isWaiting = isReading || opening !== undefined || awaitingFiles !== undefined;
  return (
    <div className="flex h-dvh flex-col border">
      <header className="flex h-10 shrink-0 items-center justify-between gap-4 border-b px-4">
        <h1 className="truncate font-semibold">{title ?? 'Weft'}</h1>
        <a
          href={location.pathname + location.hash}
          target="_blank"
          rel="noopener"
          className="flex shrink-0 items-center gap-1.5 font-medium text-accent hover:underline"
        >
          Open in Weft
          <ExternalLink size={14} aria-hidden />
        </a>
      </header>
      {title === undefined ? (
        <main className="grid flex-1 place-items-center bg-canvas p-4 text-muted">
          {!isWaiting && 'This analysis is not shown. Reload the page, or open it in Weft.'}
        </main>
      ) : (
        <Analysis />
      )}
      {awaitingFiles && <MissingFiles recipe={awaitingFiles} />}
      <Notices />
    </div>
  );
}
