import { Plus } from 'lucide-react';
import { useRef, useState } from 'react';
import { useAnalysis } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import type { Side } from '@/engine/store/columns';
import { addSqlFilter } from './actions';
import { AddFilter } from './add-filter';
import { FilterCard } from './filter-card';
import { SqlTest } from './sql-test';

/** The recipe's filter steps, in its order. */
export function FilterPanel() {
  const steps = useAnalysis(({ recipe }) => recipe.steps);
  const [isAdding, setIsAdding] = useState(false);
  // SQL becomes a step only once it is written, since its place depends on the columns that it names.
  const [draftSide, setDraftSide] = useState<Side>();
  const draft = useRef<HTMLDivElement>(null);
  const filters = [...steps.entries()].filter(([, { op }]) => op === 'filter');

  return (
    <div className="space-y-2 p-3">
      <Button className="w-full" onClick={() => setIsAdding(true)}>
        <Plus size={14} aria-hidden />
        Add a filter
      </Button>
      {isAdding && (
        <AddFilter
          onSql={setDraftSide}
          onClose={() => setIsAdding(false)}
          onClosed={() => draft.current?.querySelector<HTMLElement>('[contenteditable]')?.focus()}
        />
      )}
      {draftSide && (
        <div ref={draft} className="space-y-1 rounded-lg border border-accent px-3 py-2.5">
          <SqlTest
            side={draftSide}
            text=""
            onEnter={(text) => {
              if (text.trim()) addSqlFilter(draftSide, text.trim());
              setDraftSide(undefined);
            }}
          />
          <Button
            variant="link"
            onPointerDown={(event) => event.preventDefault()}
            onClick={() => setDraftSide(undefined)}
          >
            Cancel
          </Button>
        </div>
      )}
      <ul aria-label="Filters" className="space-y-2 empty:hidden">
        {filters.map(([place, step]) => (
          <FilterCard
            key={JSON.stringify([place, step.params.on, step.params.column])}
            step={step}
            place={place}
          />
        ))}
      </ul>
      <p className="px-1 text-muted">
        {filters.length === 0 && 'Keep part of the graph by a range, categories, dates, text or SQL. '}
        Each filter is a step, put as early as its column allows, so that the measures after it follow. To
        measure the whole graph instead, move it down in Steps.
      </p>
    </div>
  );
}
