import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Message } from '@/components/ui/message';
import { Progress } from '@/components/ui/progress';
import { useTask } from '@/components/ui/use-task';

interface DownloadBarProps {
  /** What will be saved. */
  name: string;
  isDisabled?: boolean;
  /** Must download nothing once `signal` has ended. */
  save(signal: AbortSignal): Promise<void>;
  onDone(): void;
  children?: ReactNode;
}

export function DownloadBar({ name, isDisabled, save, onDone, children }: DownloadBarProps) {
  const { isBusy, error, start } = useTask();

  async function download(signal: AbortSignal) {
    await save(signal);
    if (!signal.aborted) onDone();
  }

  return (
    <>
      {error && <Message tone="error">{error}</Message>}
      {isBusy && <Progress label={`Writing ${name}`} />}
      <div className="flex items-center gap-3 border-t pt-3">
        {children}
        <p className="min-w-0 flex-1 truncate text-right text-muted">{name}</p>
        <Button variant="primary" disabled={isBusy || isDisabled} onClick={() => start(download)}>
          <Download size={14} aria-hidden />
          {isBusy ? 'Writing…' : 'Download'}
        </Button>
      </div>
    </>
  );
}
