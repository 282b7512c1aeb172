import { Lasso, PinOff } from 'lucide-react';
import { unpinAll } from '@/components/editing/pins';
import { useAnalysis } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import { countOf } from '@/engine/core/words';

export function Tools({ isLassoOn, onLasso }: { isLassoOn: boolean; onLasso(isOn: boolean): void }) {
  const pinCount = useAnalysis(({ recipe }) => recipe.view.pins?.length ?? 0);
  return (
    <div data-covers-graph className="absolute top-3 right-3 flex gap-1.5">
      {pinCount > 0 && (
        <Button title={`Give ${countOf(pinCount, 'pinned node')} back to the layout`} onClick={unpinAll}>
          <PinOff size={14} aria-hidden />
          Unpin all
        </Button>
      )}
      <Button
        size="icon"
        variant={isLassoOn ? 'primary' : 'outline'}
        aria-label="Lasso"
        aria-pressed={isLassoOn}
        title="Lasso: draw around nodes to select them. Or drag with Alt, and with Shift to add."
        onClick={() => onLasso(!isLassoOn)}
      >
        <Lasso size={14} aria-hidden />
      </Button>
    </div>
  );
}
