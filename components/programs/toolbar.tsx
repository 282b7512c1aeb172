import { LoaderCircle, X } from 'lucide-react';
import { RunButton } from '@/components/editor/editor-buttons';
import { Transport } from '@/components/playback/transport';
import { showError, useAnalysis } from '@/components/state/store';
import { Button, IconButton } from '@/components/ui/button';
import { addDraftAsStep, findOrigin, updateStep } from './draft-step';
import { useDraft } from './draft-store';
import { ExampleMenu } from './example-menu';
import { useRun } from './run-store';
import { clearRun, seek, setPlaying, stopRun } from './running';
import { exampleOf } from './starters';

const KINDS = { program: 'vertex program', script: 'script' };

export function Toolbar({ onRun }: { onRun(): void }) {
  const { op, code, origin } = useDraft();
  const isWaiting = useRun((run) => run.waiting !== undefined);
  const place = useAnalysis(({ recipe }) => findOrigin(recipe.steps, origin));
  const example = exampleOf(code);
  return (
    <div className="flex flex-wrap items-center gap-1.5 border-b px-3 py-2">
      <RunButton className="w-20" isRunning={isWaiting} onRun={onRun} onStop={stopRun} />
      <ExampleMenu />
      <p className="min-w-0 flex-1 truncate px-1.5 text-muted @max-lg:hidden">
        {example ? `${example.title}, a ${KINDS[op]}` : `Your ${KINDS[op]}`}
      </p>
      {place >= 0 && (
        <Button onClick={() => updateStep(place).catch(showError)}>Update step {place + 1}</Button>
      )}
      <Button
        title="Keeps the result as a column, and the code in saved work and links"
        onClick={() => addDraftAsStep().catch(showError)}
      >
        Add as step
      </Button>
    </div>
  );
}

export function PlayBar() {
  const { recording, position, isPlaying, waiting } = useRun();
  if (!recording?.history.length) return null;
  return (
    <div className="flex items-start gap-1.5 border-b px-3 py-1.5 *:first:flex-1">
      <Transport
        unit="Superstep"
        last={recording.history.length - 1}
        hasMore={!recording.ending}
        {...{ position, isPlaying }}
        onSeek={seek}
        onPlaying={setPlaying}
      />
      <LoaderCircle
        size={14}
        aria-hidden
        className={`mt-2 text-muted ${waiting ? 'motion-safe:animate-spin' : 'invisible'}`}
      />
      <IconButton icon={X} label="End the playback" onClick={clearRun} />
    </div>
  );
}
