import { SlidersHorizontal, TableProperties } from 'lucide-react';
import { chooseFiles } from '@/components/import/choose-files';
import { showImport } from '@/components/import/import-store';
import { namesOf } from '@/components/import/open-files';
import { askToSend } from '@/components/server/ask';
import { useServer } from '@/components/server/served';
import { keepFile } from '@/components/state/open';
import { showError, useAnalysis, useFactsBefore, useStore } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import { Warnings } from '@/components/ui/message';
import { Progress } from '@/components/ui/progress';
import { countOf, quoted } from '@/engine/core/words';
import { allSamples } from '@/engine/recipe/all-samples';
import type { LoadOutcome } from '@/engine/recipe/outcome';
import type { Source } from '@/engine/recipe/recipe';
import { isAmount } from '@/engine/store/amounts';
import { ASSUMED_DIRECTED, LOOKS_UNDIRECTED } from '@/engine/store/wording';
import { DirectionNote } from './direction-note';

async function previewNodeTable([file]: File[]): Promise<void> {
  const table = await keepFile(file);
  // The preview already matches the table's rows with the graph's nodes.
  if (!useServer.getState().isInUse || (await askToSend(table))) showImport({ kind: 'join', table });
}

/** No step weighs edges unasked, which someone with a column of amounts would not expect. */
function UnusedAmounts() {
  const { columns } = useFactsBefore(0);
  const hasSteps = useAnalysis(({ recipe }) => recipe.steps.length > 0);
  const amount = columns.edges.find(isAmount);
  if (!amount || hasSteps) return null;
  return (
    <p className="text-xs text-muted">
      Every edge counts the same until you give a step a weight, such as {quoted(amount.name)}.
    </p>
  );
}

export function SourceCard({ sources, load }: { sources: Source[]; load: LoadOutcome }) {
  const [{ sample, url }] = sources;
  const { credit, lesson } = allSamples.find(({ id }) => id === sample) ?? {};
  const rereading = useStore(({ progress, opening }) =>
    !opening && progress?.stage === 'load' ? progress : undefined,
  );
  // The direction has a note of its own.
  const notes = load.notes.filter((note) => note !== ASSUMED_DIRECTED);
  const warnings = load.warnings.filter((warning) => warning !== LOOKS_UNDIRECTED);
  return (
    <li aria-label="Source" className="space-y-0.5 rounded-lg border px-3 py-2.5 wrap-anywhere">
      <h3 className="font-semibold">{namesOf(sources)}</h3>
      {url && (
        <p title={url} className="truncate text-xs text-muted">
          From {url.replace(/^https?:\/\//, '')}
        </p>
      )}
      <p className="text-muted">
        {countOf(load.nodeCount, 'node')}, {countOf(load.edgeCount, 'edge')}
      </p>
      <p className="text-xs text-muted empty:hidden">{credit ?? notes.join(' ')}</p>
      {load.notes.includes(ASSUMED_DIRECTED) && (
        <DirectionNote sources={sources} runsUpwards={load.warnings.includes(LOOKS_UNDIRECTED)} />
      )}
      <UnusedAmounts />
      {lesson && <p className="mt-1.5 rounded-md bg-accent-soft px-2 py-1.5 text-xs wrap-normal">{lesson}</p>}
      <Warnings of={warnings} />
      <div className="flex flex-col items-start pt-1 text-xs *:h-6">
        {!credit && (
          <Button variant="link" onClick={() => showImport({ kind: 'preview', sources, isRereading: true })}>
            <SlidersHorizontal size={12} aria-hidden />
            Change how it is read…
          </Button>
        )}
        <Button
          variant="link"
          onClick={() => chooseFiles((chosen) => previewNodeTable(chosen).catch(showError), 'file')}
        >
          <TableProperties size={12} aria-hidden />
          Add a node table…
        </Button>
      </div>
      {rereading && <Progress label="Reading" fraction={rereading.fraction} />}
    </li>
  );
}
