import { Code } from 'lucide-react';
import { codeIn } from '@/components/programs/step-code';
import { showError, useAnalysis } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import type { ControlLinks } from '@/components/ui/inputs';
import { countOf } from '@/engine/core/words';

const SHOWN_LINES = 5;

const isTelling = (line: string) => line.trim() !== '' && !line.startsWith('import type');

/** A card is too narrow to write in, so it shows how the step's code begins and opens it in the Program tab. */
export function CodeControl({ links, step = -1 }: { links: ControlLinks; step?: number }) {
  const lines = useAnalysis(({ recipe: { steps } }) => steps[step] && codeIn(steps[step]))
    ?.trimEnd()
    .split('\n');
  const edit = () => import('@/components/programs/open-step').then(({ openStep }) => openStep(step));
  return (
    <div className="col-span-2 mt-1 overflow-hidden rounded-md border bg-surface">
      {lines && (
        <div className="border-b px-2 py-1 font-mono text-[11px] leading-4 text-muted">
          {lines
            .filter(isTelling)
            .slice(0, SHOWN_LINES)
            .map((line, place) => (
              <p key={place} className="overflow-hidden text-ellipsis whitespace-pre">
                {line}
              </p>
            ))}
        </div>
      )}
      <div className="flex items-center justify-between gap-2 px-2 py-1 text-xs">
        <Button {...links} variant="link" aria-label="Edit the code" onClick={() => edit().catch(showError)}>
          <Code size={13} aria-hidden />
          Edit the code
        </Button>
        {lines && <span className="text-muted">{countOf(lines.length, 'line')}</span>}
      </div>
    </div>
  );
}
