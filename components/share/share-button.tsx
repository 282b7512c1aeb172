import { Popover } from 'radix-ui';
import { useState } from 'react';
import { useCommands } from '@/components/commands/registry';
import { viewAsDrawn } from '@/components/picture/picture-store';
import { files, showError, useAnalysis } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import { TextInput } from '@/components/ui/inputs';
import { Message } from '@/components/ui/message';
import { quoted } from '@/engine/core/words';
import { localSources } from '@/engine/recipe/files';
import { encodeLink } from '@/engine/recipe/link';
import type { Recipe, Source } from '@/engine/recipe/recipe';

interface Shared {
  url: string;
  isCopied: boolean;
  carriesData: boolean;
  leftOut: Source[];
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

async function share(recipe: Recipe): Promise<Shared> {
  const open = async ({ sha256 }: Source) => files.get(sha256 ?? '') as Blob;
  const { fragment, leftOut } = await encodeLink({ ...recipe, view: viewAsDrawn(recipe.view) }, open);
  const url = `${location.origin}${location.pathname}#${fragment}`;
  const carriesData = leftOut.length === 0 && localSources(recipe).length > 0;
  return { url, leftOut, carriesData, isCopied: await copy(url) };
}

function Details({ url, isCopied, carriesData, leftOut }: Shared) {
  return (
    <>
      <div className="font-semibold">
        {isCopied ? <Message tone="info">Link copied</Message> : 'Copy this link'}
      </div>
      <TextInput readOnly aria-label="Link" value={url} onFocus={(event) => event.target.select()} />
      <p className="text-muted">
        It opens this analysis with the same numbers and picture.
        {carriesData && ' Your data is inside the link, so anyone who has the link can read it.'}
      </p>
      {leftOut.length > 0 && (
        <Message tone="warning">
          The data is too large to travel in a link. Send{' '}
          {leftOut.map(({ name }) => quoted(name)).join(' and ')} as well: the reader will be asked for it.
        </Message>
      )}
    </>
  );
}

export function ShareButton() {
  const recipe = useAnalysis((analysis) => analysis.recipe);
  const [shared, setShared] = useState<Shared>();
  const begin = () => share(recipe).then(setShared, showError);
  useCommands(() => [{ title: 'Share', topic: 'Analysis', keywords: ['copy link', 'send'], run: begin }]);
  return (
    <Popover.Root
      open={shared !== undefined}
      onOpenChange={(open) => (open ? begin() : setShared(undefined))}
    >
      <Popover.Trigger asChild>
        <Button variant="primary">Share</Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label="Share"
          align="end"
          sideOffset={6}
          className="floating w-88 max-w-[calc(100vw-1.5rem)] space-y-2 p-4"
        >
          {shared && <Details {...shared} />}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
