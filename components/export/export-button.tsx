import { lazy, Suspense, useState } from 'react';
import { Button } from '@/components/ui/button';

// The dialog brings every format's code with it.
const ExportDialog = lazy(() => import('./export-dialog'));

export function ExportButton() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>Export</Button>
      <Suspense>{isOpen && <ExportDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
