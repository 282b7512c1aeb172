import { lazy, Suspense, useState } from 'react';
import { useCommands } from '@/components/commands/registry';
import { Button } from '@/components/ui/button';

// The dialog brings every format's code with it.
const ExportDialog = lazy(() => import('./export-dialog'));

export function ExportButton() {
  const [isOpen, setOpen] = useState(false);
  useCommands(() => [
    {
      title: 'Export',
      topic: 'Analysis',
      keywords: ['download', 'save', 'csv', 'png', 'svg', 'image', 'report'],
      run: () => setOpen(true),
    },
  ]);
  return (
    <>
      <Button onClick={() => setOpen(true)}>Export</Button>
      <Suspense>{isOpen && <ExportDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
