import { update } from '@/components/state/edit';
import { useAnalysis, useStore } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import { Message } from '@/components/ui/message';
import { Progress } from '@/components/ui/progress';
import { countOf } from '@/engine/core/words';
import type { LoadOutcome } from '@/engine/recipe/outcome';
import type { Source } from '@/engine/recipe/recipe';
import { samples } from '@/engine/recipe/samples';

function readAs(directed: boolean): void {
  update((recipe) => ({
    ...recipe,
    sources: recipe.sources.map((source) => ({ ...source, options: { ...source.options, directed } })),
  }));
}

export function SourceCard({ sources, load }: { sources: Source[]; load: LoadOutcome }) {
  const credit = samples.find(({ id }) => id === sources[0].sample)?.credit;
  const directed = useAnalysis(({ snapshot }) => snapshot.facts.directed);
  const rereading = useStore(({ progress, opening }) =>
    !opening && progress?.stage === 'load' ? progress : undefined,
  );
  return (
    <li aria-label="Source" className="space-y-0.5 rounded-lg border px-3 py-2.5 wrap-anywhere">
      <h3 className="font-semibold">{sources.map((source) => source.name).join(', ')}</h3>
      <p className="text-muted">
        {countOf(load.nodeCount, 'node')}, {countOf(load.edgeCount, 'edge')}
      </p>
      <p className="text-xs text-muted empty:hidden">{credit ?? load.notes.join(' ')}</p>
      {load.warnings.map((warning) => (
        <Message key={warning} tone="warning">
          {warning}
        </Message>
      ))}
      {!credit && (
        <Button variant="link" className="text-xs" onClick={() => readAs(!directed)}>
          Read as {directed ? 'undirected' : 'directed'} instead
        </Button>
      )}
      {rereading && <Progress label="Reading" fraction={rereading.fraction} />}
    </li>
  );
}
