import { ArrowLeftRight } from 'lucide-react';
import { openAsPreviewed } from '@/components/import/open-files';
import { useAnalysis } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import type { Source } from '@/engine/recipe/recipe';
import { ASSUMED_DIRECTED } from '@/engine/store/wording';

function readBothWays(sources: Source[]): void {
  const undirected = sources.map((source) => ({
    ...source,
    options: { ...source.options, directed: false },
  }));
  openAsPreviewed({ sources: undirected, isRereading: true });
}

/** Friendships read as one-way give other brokers and paths, so the remedy is one click away. */
export function DirectionNote({ sources, runsUpwards }: { sources: Source[]; runsUpwards: boolean }) {
  const isDoubted = useAnalysis(({ snapshot }) => snapshot.looksMutual) || runsUpwards;
  return (
    <div className={`my-1.5 text-xs ${isDoubted ? 'rounded-md bg-accent-soft p-2' : 'text-muted'}`}>
      {isDoubted && <p className="font-semibold">Are these links mutual?</p>}
      <p>
        {ASSUMED_DIRECTED}
        {isDoubted && ' But no link has its reverse, as in a list of friendships or roads.'}
      </p>
      <Button size="text" className="mt-1.5 h-7 w-full text-ink" onClick={() => readBothWays(sources)}>
        <ArrowLeftRight size={12} aria-hidden />
        These links go both ways
      </Button>
    </div>
  );
}
