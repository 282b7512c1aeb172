import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Message, Warnings } from '@/components/ui/message';
import { Segments } from '@/components/ui/segments';
import type { FilePreview } from '@/engine/formats/file-preview';
import { READ_OPTIONS, type ReadOptions } from '@/engine/formats/options';
import type { Source } from '@/engine/recipe/recipe';
import { COLUMN_OPTIONS, changeOptions } from './change-options';
import { closeImport, type PreviewRequest } from './import-store';
import { openAsPreviewed } from './open-files';
import { OptionFields } from './option-fields';
import { PreviewTable } from './preview-table';
import { usePreviews } from './use-previews';

function marksOf(detected: ReadOptions = {}) {
  return new Map(COLUMN_OPTIONS.map((name) => [detected[name], READ_OPTIONS[name].title]));
}

function withChange(sources: Source[], { input, detected }: FilePreview, change: ReadOptions): Source[] {
  // Direction belongs to the whole graph.
  const isChanged = (index: number) => index === input || 'directed' in change;
  return sources.map((source, index) =>
    isChanged(index) ? { ...source, options: changeOptions(source.options, change, detected) } : source,
  );
}

const needsALook = ({ error, doubts }: FilePreview) => error !== undefined || doubts.length > 0;

export function PreviewDialog(request: PreviewRequest) {
  const [sources, setSources] = useState(request.sources);
  const { previews, error, isBusy } = usePreviews(sources);
  const [chosen, setChosen] = useState<number>();
  const shown = Math.max(0, Math.min(chosen ?? previews.findIndex(needsALook), previews.length - 1));
  const preview = previews.at(shown);
  const source = preview && sources.at(preview.input);
  const failure = sources === request.sources ? request.failure : undefined;
  const fault = error ?? preview?.error ?? previews.find((other) => other.error)?.error;
  const isSharingOptions = previews.filter(({ input }) => input === preview?.input).length > 1;

  function change(next: Source[]) {
    setChosen(shown);
    setSources(next);
  }

  return (
    <Dialog
      title={request.isRereading ? 'Change how it is read' : 'Check how it is read'}
      isWide
      onClose={closeImport}
    >
      <div className="flex max-h-20 min-h-5 shrink-0 items-center gap-3 overflow-auto">
        {previews.length > 1 ? (
          <Segments
            label="File"
            choices={Object.fromEntries(previews.map(({ name }, index) => [index, name]))}
            value={String(shown)}
            onChange={(index) => setChosen(Number(index))}
          />
        ) : (
          <p className="truncate font-medium">{preview?.name ?? sources[0].name}</p>
        )}
      </div>
      <div aria-busy={isBusy} className="flex h-140 min-h-32 gap-4 max-sm:flex-col sm:h-104">
        <PreviewTable preview={preview} marks={marksOf(preview?.detected)} />
        <div
          key={`${preview?.input} ${preview?.name}`}
          className="space-y-1.5 max-sm:flex-2 sm:w-66 sm:shrink-0 overflow-auto p-0.5"
        >
          {preview && source && (
            <OptionFields
              options={preview.options}
              values={{ ...preview.detected, directed: source.options.directed, limit: source.options.limit }}
              onChange={(made) => change(withChange(sources, preview, made))}
            />
          )}
          {isSharingOptions && (
            <p className="text-xs text-muted">A choice holds for everything in {source?.name}.</p>
          )}
        </div>
      </div>
      {/* Below the controls, which must not move when a choice settles a doubt. */}
      {(fault ?? failure) && <Message tone="error">{fault ?? failure}</Message>}
      <Warnings of={preview?.doubts} />
      <div className="flex items-center justify-end gap-2">
        <div className="mr-auto flex min-w-0 gap-4">
          {sources.some(({ options }) => Object.keys(options).length > 0) && (
            <Button variant="link" onClick={() => change(sources.map((each) => ({ ...each, options: {} })))}>
              Detect everything again
            </Button>
          )}
          {sources.length > 1 && (
            <Button
              variant="link"
              disabled={isBusy}
              onClick={() => change(sources.filter((each) => each !== source))}
            >
              Leave this file out
            </Button>
          )}
        </div>
        <Button onClick={closeImport}>Cancel</Button>
        <Button variant="primary" disabled={isBusy} onClick={() => openAsPreviewed({ ...request, sources })}>
          {request.isRereading ? 'Read again' : 'Open'}
        </Button>
      </div>
    </Dialog>
  );
}
