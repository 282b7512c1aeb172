import { lazy, Suspense, useRef, useState } from 'react';
import { useCommands } from '@/components/commands/registry';
import { showError } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import { downloadBundle } from './download';

const ShareDialog = lazy(() => import('./share-dialog'));

export function ShareButton() {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  function open() {
    button.current?.focus();
    setOpen(true);
  }
  useCommands(() => [
    { title: 'Share', topic: 'Analysis', keywords: ['copy link', 'send', 'embed', 'recipe'], run: open },
    {
      title: 'Download a bundle',
      topic: 'Analysis',
      keywords: ['weft file', 'backup'],
      run: () => downloadBundle().catch(showError),
    },
  ]);
  return (
    <>
      <Button ref={button} variant="primary" onClick={open}>
        Share
      </Button>
      <Suspense>{isOpen && <ShareDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
