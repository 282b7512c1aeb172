import { usePicture } from '@/components/picture/picture-store';
import { WhereItRuns } from '@/components/server/where-it-runs';
import { describeDrawn } from '@/engine/scene/scene';
import { WindowButtons } from './window-buttons';

export function StatusBar() {
  const scene = usePicture((picture) => picture.scene);
  return (
    <footer className="flex h-7 shrink-0 items-center justify-between gap-6 border-t px-4 text-xs text-muted">
      <p role="status" className="truncate">
        {scene ? describeDrawn(scene) : 'Nothing is drawn yet'}
      </p>
      <WhereItRuns />
      <WindowButtons />
    </footer>
  );
}
