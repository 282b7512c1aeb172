import { ArrowLeftRight, SlidersHorizontal, TableProperties } from 'lucide-react';
import { chooseFiles } from '@/components/import/choose-files';
import { showImport } from '@/components/import/import-store';
import { namesOf, openAsPreviewed } from '@/components/import/open-files';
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
import { isNumeric } from '@/engine/store/columns';
import { ASSUMED_DIRECTED } from '@/engine/store/wording';

/** Friendships read as one-way give other brokers and paths, so the remedy is one click away. */
function readBothWays(sources: Source[]): void {
  const undirected = sources.map((source) => ({
    ...source,
    options: { ...source.options, directed: false },
  }));
  openAsPreviewed({ sources: undirected, isRereading: true });
}

async function previewNodeTable([file]: File[]): Promise<void> {
  const table = await keepFile(file);
  // The preview already matches the table's rows with the graph's nodes.
  if (!useServer.getState().isInUse || (await askToSend(table))) showImport({ kind: 'join', table });
}

const NOT_AN_AMOUNT = /^(id|key|time|timestamp|year)$/i;

/** No step weighs edges unasked, which someone with a column of amounts would not expect. */
function UnusedAmounts() {
  const { columns } = useFactsBefore(0);
  const hasSteps = useAnalysis(({ recipe }) => recipe.steps.length > 0);
  const amount = columns.edges.find((column) => isNumeric(column) && !NOT_AN_AMOUNT.test(column.name));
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
      <p className="text-xs text-muted empty:hidden">{credit ?? load.notes.join(' ')}</p>
      <UnusedAmounts />
      {lesson && <p className="mt-1.5 rounded-md bg-accent-soft px-2 py-1.5 text-xs wrap-normal">{lesson}</p>}
      <Warnings of={load.warnings} />
      <div className="flex flex-col items-start pt-1 text-xs *:h-6">
        {load.notes.includes(ASSUMED_DIRECTED) && (
          <Button variant="link" onClick={() => readBothWays(sources)}>
            <ArrowLeftRight size={12} aria-hidden />
            These links go both ways
          </Button>
        )}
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
