import { useEffect, useState } from 'react';
import { useAnswer } from '@/components/state/use-answer';
import { Message } from '@/components/ui/message';
import type { DocumentQuestion } from '@/workers/session/document';

/** Shows through a transparent picture. */
const CHEQUERS = { background: 'repeating-conic-gradient(#e9ebef 0 25%, #fff 0 50%) 0 0 / 16px 16px' };

function useShown(file: Blob | undefined) {
  const [shown, setShown] = useState<{ address: string; isReport: boolean }>();
  useEffect(() => {
    if (!file) return;
    const address = URL.createObjectURL(file);
    setShown({ address, isReport: file.type === 'text/html' });
    return () => URL.revokeObjectURL(address);
  }, [file]);
  return shown;
}

/** The very file that would be saved. */
export function Preview({ question }: { question: DocumentQuestion }) {
  const { answer, error } = useAnswer('documentFile', question);
  const shown = useShown(answer);

  function content() {
    if (error) return <Message tone="error">The preview could not be made. {error}</Message>;
    if (!shown)
      return (
        <p role="status" className="text-muted">
          Drawing the preview…
        </p>
      );
    if (shown.isReport) {
      return (
        <iframe
          title="Preview of the report"
          sandbox="allow-same-origin"
          src={shown.address}
          className="size-full bg-white"
        />
      );
    }
    return (
      <img alt="Preview" src={shown.address} style={CHEQUERS} className="max-h-full max-w-full shadow-sm" />
    );
  }

  return (
    <div className="flex h-[min(58vh,31rem)] min-w-0 items-center justify-center overflow-hidden rounded-lg border bg-canvas p-2">
      {content()}
    </div>
  );
}
