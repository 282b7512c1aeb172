import { Fragment, useEffect, useState } from 'react';
import { putOnClipboard } from '@/components/export/copy';
import { runsOnServer } from '@/components/server/served';
import { files, useAnalysis } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import { Check } from '@/components/ui/check';
import { Dialog } from '@/components/ui/dialog';
import { TextInput } from '@/components/ui/inputs';
import { Message } from '@/components/ui/message';
import { useTask } from '@/components/ui/use-task';
import { explain } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { localSources, withoutAddresses } from '@/engine/recipe/files';
import { encodeLink, type Link } from '@/engine/recipe/link';
import type { Recipe } from '@/engine/recipe/recipe';
import { contentsOf } from './contents';
import { asDrawn, downloadBundle, downloadRecipe } from './download';

interface Shared {
  recipe: Recipe;
  link?: Link;
  /** Why there is no link. */
  error?: string;
}

const addressOf = ({ fragment }: Link, query = '') =>
  `${location.origin}${location.pathname}${query}#${fragment}`;

const embedCodeOf = (link: Link) =>
  `<iframe src="${addressOf(link, '?embed').replaceAll('&', '&amp;')}" title="A graph in Weft" width="100%" height="600" loading="lazy" style="border: 0"></iframe>`;

async function share(open: Recipe, hasData: boolean): Promise<Shared> {
  const recipe = asDrawn(hasData ? open : withoutAddresses(open));
  try {
    const link = await encodeLink(
      recipe,
      hasData ? async ({ sha256 }) => files.get(sha256 ?? '') : undefined,
    );
    return { recipe, link };
  } catch (error) {
    return { recipe, error: explain(error) };
  }
}

/** Begins the warning about files that a link leaves out. */
function whoIsAsked({ sources }: Recipe, hasData: boolean): string {
  if (runsOnServer(sources)) return 'The server’s files stay there. A reader who cannot use this server';
  return hasData ? 'Some data is too large to travel in a link. The reader' : 'The reader';
}

interface CopyableProps {
  label: string;
  text: string;
  isCopied: boolean;
  onCopy(): void;
}

function Copyable({ label, text, isCopied, onCopy }: CopyableProps) {
  return (
    <div className="flex items-center gap-2">
      <TextInput readOnly aria-label={label} value={text} onFocus={({ target }) => target.select()} />
      <Button className="w-36" aria-live="polite" onClick={onCopy}>
        {isCopied ? `${label} copied` : `Copy ${label.toLowerCase()}`}
      </Button>
    </div>
  );
}

function Contents({ recipe, link }: { recipe: Recipe; link: Link }) {
  return (
    <section
      aria-label="What the link contains"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
      className="max-h-[max(8rem,80vh-22rem)] overflow-y-auto rounded-lg border p-3"
    >
      <h3 className="mb-1 font-semibold">What the link contains</h3>
      <dl className="grid grid-cols-[fit-content(8rem)_minmax(0,1fr)] gap-x-3 gap-y-1 wrap-anywhere">
        {contentsOf(recipe, link).map(([name, sentence], row) => (
          <Fragment key={row}>
            <dt className="text-muted">{name}</dt>
            <dd>{sentence}</dd>
          </Fragment>
        ))}
      </dl>
    </section>
  );
}

export default function ShareDialog({ onClose }: { onClose(): void }) {
  const recipe = useAnalysis((analysis) => analysis.recipe);
  const [hasData, setHasData] = useState(true);
  const [shared, setShared] = useState<Shared>();
  const [copied, setCopied] = useState<string>();
  const bundling = useTask();
  const put = async (text: string) => setCopied((await putOnClipboard(text)) ? text : undefined);

  useEffect(() => {
    let isStale = false;
    share(recipe, hasData).then(async (made) => {
      if (isStale) return;
      const address = made.link && addressOf(made.link);
      const isCopied = address !== undefined && (await putOnClipboard(address));
      if (isStale) return;
      setShared(made);
      setCopied(isCopied ? address : undefined);
    });
    return () => {
      isStale = true;
    };
  }, [recipe, hasData]);

  if (!shared) return null;
  const { link, error } = shared;
  const copyable = (label: string, text: string) => (
    <Copyable label={label} text={text} isCopied={copied === text} onCopy={() => put(text)} />
  );
  const leftOut = link?.leftOut.map(({ name }) => quoted(name)).join(' and ');
  return (
    <Dialog title="Share" onClose={onClose}>
      {link && copyable('Link', addressOf(link))}
      {link && <Contents recipe={shared.recipe} link={link} />}
      {error && <Message tone="error">{error}</Message>}
      {localSources(recipe).length > 0 && (
        <Check isOn={!hasData} onChange={(isOn) => setHasData(!isOn)}>
          Leave the data out
        </Check>
      )}
      {leftOut && (
        <Message tone="warning">
          {whoIsAsked(recipe, hasData)} will be asked for {leftOut}.
        </Message>
      )}
      <div className="flex items-center gap-2 border-t pt-3">
        <p className="flex-1 text-muted">As a file. A bundle has all the data, and a recipe none.</p>
        <Button onClick={() => bundling.start(() => downloadRecipe(shared.recipe))}>Recipe</Button>
        <Button className="w-36" disabled={bundling.isBusy} onClick={() => bundling.start(downloadBundle)}>
          {bundling.isBusy ? 'Packing…' : 'Download bundle'}
        </Button>
      </div>
      {bundling.error && <Message tone="error">{bundling.error}</Message>}
      {link && (
        <div className="space-y-1.5 border-t pt-3">
          <p className="text-muted">In your own page, read-only. It holds what the link does.</p>
          {copyable('Embed', embedCodeOf(link))}
        </div>
      )}
    </Dialog>
  );
}
