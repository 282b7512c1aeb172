import { usePicture } from '@/components/picture/picture-store';
import { Button } from '@/components/ui/button';
import { Progress } from '@/components/ui/progress';
import { stopLayout } from './actions';

/** Floats over the picture before, if there is one, which stays in use meanwhile. */
export function LayingOut({ fraction, isFirst }: { fraction?: number; isFirst: boolean }) {
  const isGrouping = usePicture((picture) => picture.isGrouping);
  const place = isFirst ? 'inset-0 items-center bg-canvas' : 'inset-x-0 top-14';
  return (
    <div className={`pointer-events-none absolute flex justify-center ${place}`}>
      <div
        data-stops-layout
        className="pointer-events-auto flex items-center gap-3 rounded-lg border bg-surface px-3 py-2 shadow-sm transition-opacity delay-200 starting:opacity-0"
      >
        <div role="status" className="w-44 space-y-1.5">
          <p className="font-medium">{isGrouping ? 'Finding communities…' : 'Laying out the graph…'}</p>
          <Progress label="Layout" fraction={fraction || undefined} />
        </div>
        {fraction !== undefined && !isGrouping && (
          <Button aria-label="Stop the layout" onClick={stopLayout}>
            Stop
          </Button>
        )}
      </div>
    </div>
  );
}
