import { runKeys } from '@/components/editor/editor-buttons';
import { NodeList } from '@/components/inspector/parts';
import { select } from '@/components/state/selection';
import { Button } from '@/components/ui/button';
import { Message, Warnings } from '@/components/ui/message';
import { useDraft } from './draft-store';
import { useRun } from './run-store';
import { Supersteps } from './supersteps';
import { describeData } from './words';

/** What the latest run found, or what to do to get one. */
export function Outcome() {
  const { params, recording, script, failure, waiting, wasStopped } = useRun();
  const isEdited = useDraft(({ code }) => params !== undefined && params.code !== code);
  const failedAt = failure?.node;
  return (
    <div className="space-y-2.5 px-4 py-3">
      {isEdited && <Message tone="warning">The code has changed since this run.</Message>}
      {failure && <Message tone="error">{failure.message}</Message>}
      {failedAt !== undefined && (
        <Button variant="link" onClick={() => select([failedAt])}>
          Select that vertex
        </Button>
      )}
      {wasStopped && <p role="status">Stopped. The code and the analysis are as they were.</p>}
      {recording && <Supersteps recording={recording} />}
      {recording?.printed?.length ? (
        <section aria-label="Printed" className="text-xs">
          <h3 className="font-semibold">Printed</h3>
          <pre className="whitespace-pre-wrap wrap-anywhere">{recording.printed.join('\n')}</pre>
        </section>
      ) : null}
      {script && (
        <>
          <p role="status" aria-label="Outcome">
            {script.finding}
          </p>
          <Warnings of={script.warnings} />
          <NodeList nodes={script.leaders.map((node) => ({ ...node, figure: describeData(node.value) }))} />
        </>
      )}
      {!(recording || script || failure || wasStopped) && (
        <p role="status" className="text-muted">
          {waiting ? 'Running…' : `Press Run, or ${runKeys()} in the editor.`}
        </p>
      )}
    </div>
  );
}
