import { Crosshair, X } from 'lucide-react';
import { useAnalysis } from '@/components/state/store';
import { useAnswer } from '@/components/state/use-answer';
import { IconButton } from '@/components/ui/button';
import type { ControlLinks } from '@/components/ui/inputs';
import { formatNumber } from '@/engine/core/words';
import { NodeInput } from './node-input';

const MOST_LISTED = 12;

interface NodeControlProps<Value> {
  value: Value | undefined;
  links: ControlLinks;
  step?: number;
  onChange(value: Value | undefined): void;
}

export function useLabels(ids: string[], step: number | undefined) {
  const { answer } = useAnswer('chosenNodes', { ids, step });
  return (id: string) => answer?.find((node) => node.id === id)?.label ?? id;
}

function SelectionButton({ onTake }: { onTake(ids: string[]): void }) {
  const ids = useAnalysis(({ recipe }) => recipe.view.selection);
  if (ids.length === 0) return null;
  return (
    <IconButton icon={Crosshair} size="smallIcon" label="Use the selection" onClick={() => onTake(ids)} />
  );
}

export function NodeControl({ value, links, step, onChange }: NodeControlProps<string>) {
  const labelOf = useLabels(value ? [value] : [], step);
  return (
    <div className="flex items-center gap-0.5">
      <NodeInput {...links} shown={labelOf(value ?? '')} step={step} onChoose={onChange} />
      <SelectionButton onTake={([id]) => onChange(id)} />
    </div>
  );
}

export function NodesControl({ value: ids = [], links, step, onChange }: NodeControlProps<string[]>) {
  const listed = ids.slice(0, MOST_LISTED);
  const labelOf = useLabels(listed, step);
  return (
    <>
      <div className="flex items-center gap-0.5">
        <NodeInput
          {...links}
          shown=""
          placeholder="Add a node"
          step={step}
          onChoose={(id) => id && onChange([...ids, id])}
        />
        <SelectionButton onTake={onChange} />
      </div>
      <div className="col-span-2 flex flex-wrap justify-end gap-1 pt-1 text-xs empty:hidden">
        {listed.map((id, index) => (
          <button
            key={index}
            type="button"
            aria-label={`Remove ${labelOf(id)}`}
            onClick={() => onChange(ids.length > 1 ? ids.toSpliced(index, 1) : undefined)}
            className="flex h-6 max-w-full items-center gap-1 rounded-full bg-accent-soft pr-1.5 pl-2.5 hover:text-accent"
          >
            <span className="truncate">{labelOf(id)}</span>
            <X size={12} aria-hidden className="shrink-0" />
          </button>
        ))}
        {ids.length > listed.length && (
          <span className="leading-6 text-muted">and {formatNumber(ids.length - listed.length)} more</span>
        )}
      </div>
    </>
  );
}
