import { useState } from 'react';
import { useIsRunning } from '@/components/state/store';
import { Dialog } from '@/components/ui/dialog';
import { Message } from '@/components/ui/message';
import { Segments } from '@/components/ui/segments';
import { DataExport } from './data-export';
import { DocumentExport } from './document-export';

const KINDS = { picture: 'Picture', report: 'Report', data: 'Data' };

type Kind = keyof typeof KINDS;

export default function ExportDialog({ onClose }: { onClose(): void }) {
  const isRunning = useIsRunning();
  const [kind, setKind] = useState<Kind>('picture');
  return (
    <Dialog title="Export" isWide onClose={onClose}>
      <div className="shrink-0">
        <Segments<Kind> label="What to export" choices={KINDS} value={kind} onChange={setKind} />
      </div>
      {isRunning && <Message tone="warning">A step is still running, so its result will be missing.</Message>}
      {kind === 'data' ? (
        <DataExport onDone={onClose} />
      ) : (
        <DocumentExport isReport={kind === 'report'} onDone={onClose} />
      )}
    </Dialog>
  );
}
