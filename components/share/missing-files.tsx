import { useState } from 'react';
import { chooseFiles } from '@/components/import/choose-files';
import { changedOnServer } from '@/components/server/served';
import { keepFile } from '@/components/state/open';
import { useStore } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Message } from '@/components/ui/message';
import { Progress } from '@/components/ui/progress';
import { useTask } from '@/components/ui/use-task';
import { formatBytes, quoted } from '@/engine/core/words';
import { fetchSource, isOnWeb, type WebSource } from '@/engine/recipe/fetch-file';
import type { Recipe, Source } from '@/engine/recipe/recipe';
import { missingSources } from './open-or-ask';
import { proceedWith, supplyFiles, useDiffering, withStandIn } from './supplied-files';

/** As the browser reads it, so that no spelling of an address can pass for another site's. */
const addressOf = ({ url }: WebSource) => (URL.canParse(url) ? new URL(url) : undefined);

function Download({ source }: { source: WebSource }) {
  const { isBusy, error, start } = useTask();
  const [fraction, setFraction] = useState<number>();
  const address = addressOf(source);

  async function download(signal: AbortSignal) {
    let kept: Source = source;
    async function hash(file: Blob) {
      kept = await keepFile(new File([file], source.name));
      return kept.sha256 as string;
    }
    await fetchSource(source, hash, {
      signal,
      report: ({ bytes, total = source.size }) => setFraction(total && bytes / total),
    });
    const recipe = useStore.getState().awaitingFiles;
    if (recipe && !signal.aborted) proceedWith(withStandIn(recipe, source, { ...kept, url: source.url }));
  }

  return (
    <>
      <p className="max-h-24 overflow-auto wrap-anywhere">{address?.href ?? source.url}</p>
      <p className="text-muted">That site will see your IP address, but no cookies and no referrer.</p>
      {error && <Message tone="error">{error}</Message>}
      {isBusy && <Progress label="Downloading" fraction={fraction} />}
      <Button
        className="h-auto! min-h-8 max-w-full whitespace-normal! wrap-anywhere"
        disabled={isBusy}
        onClick={() => start(download)}
      >
        Download from {address?.host ?? 'there'}
      </Button>
    </>
  );
}

function ChangedOnServer({ recipe, source }: { recipe: Recipe; source: Source }) {
  const changed = changedOnServer.get(source);
  if (!changed) return null;
  return (
    <>
      <Message tone="warning">The server’s file of this name has changed, so results may differ.</Message>
      <Button onClick={() => proceedWith(withStandIn(recipe, source, changed))}>
        Go on with the server’s file
      </Button>
    </>
  );
}

export default function MissingFiles({ recipe }: { recipe: Recipe }) {
  const missing = missingSources(recipe);
  const notice = useStore((state) => state.notice);
  const differing = useDiffering((latest) => (latest?.recipe === recipe ? latest : undefined));
  return (
    <Dialog
      title="This analysis needs its data"
      onClose={() => useStore.setState({ awaitingFiles: undefined, notice: undefined })}
    >
      <p>Its steps and view are here, but not {missing.length > 1 ? 'these files' : 'this file'}.</p>
      <ul className="space-y-2">
        {missing.map((source, index) => (
          <li key={`${source.sha256 ?? index} ${source.name}`} className="space-y-1.5 rounded-lg border p-3">
            <p className="wrap-anywhere">
              <strong className="font-semibold">{source.name}</strong>
              {source.size !== undefined && <span className="text-muted"> · {formatBytes(source.size)}</span>}
            </p>
            {isOnWeb(source) && <Download source={source} />}
            <ChangedOnServer recipe={recipe} source={source} />
          </li>
        ))}
      </ul>
      <p className="text-muted">
        {missing.some(isOnWeb) ? 'Or choose' : 'Choose'} your own copy. It stays on this computer, and Weft
        tells you if it is not the same.
      </p>
      {notice && <Message tone={notice.tone}>{notice.text}</Message>}
      {differing && (
        <Message tone="error">
          Your {quoted(differing.given.name)} differs from the {quoted(differing.wanted.name)} that this
          analysis was made with, so its results may differ too.
        </Message>
      )}
      <div className="flex flex-wrap justify-end gap-2">
        {differing && (
          <Button onClick={() => proceedWith(withStandIn(recipe, differing.wanted, differing.given))}>
            Go on with my file
          </Button>
        )}
        {/* Focus starts here, so that a stray Enter downloads nothing. */}
        <Button autoFocus variant="primary" onClick={() => chooseFiles(supplyFiles)}>
          Choose {missing.length > 1 ? 'files' : 'file'}
        </Button>
      </div>
    </Dialog>
  );
}
