import { X } from 'lucide-react';
import { Switch } from 'radix-ui';
import { setStepEnabled } from '@/components/state/edit';
import { useAnalysis, useFactsBefore, useStore } from '@/components/state/store';
import { removeStep } from '@/components/steps/actions';
import { titleOfStep } from '@/components/steps/operations';
import { StepStatus } from '@/components/steps/step-status';
import { IconButton } from '@/components/ui/button';
import { countOf } from '@/engine/core/words';
import type { Step } from '@/engine/recipe/recipe';
import { changeFilter, filterIn, sideOf } from './actions';
import { ColumnTests, LoneNodes } from './column-tests';
import { describeFilter } from './describe';
import { SqlTest } from './sql-test';

/** Which steps see the filtered graph, in words. */
function describePlace(steps: readonly Step[], place: number): string {
  const titles = (part: readonly Step[]) =>
    part.filter(({ op, enabled }) => enabled && op !== 'filter').map(titleOfStep);
  const [earlier, later] = [titles(steps.slice(0, place)), titles(steps.slice(place + 1))];
  const others = later.length > 1 ? ` and ${countOf(later.length - 1, 'more step')}` : '';
  const follows = later.length > 0 && `${later[0]}${others} ${others ? 'follow' : 'follows'} it.`;
  const stays = earlier.length > 0 && `It comes after ${earlier.at(-1)}, which it leaves as it is.`;
  return [`Step ${place + 1}.`, stays, follows].filter(Boolean).join(' ');
}

export function FilterCard({ step, place }: { step: Step; place: number }) {
  const steps = useAnalysis(({ recipe }) => recipe.steps);
  const facts = useFactsBefore(place);
  const outcome = useStore((state) => state.outcomes.get(step)) ?? { status: 'waiting' };
  const filter = filterIn(step);
  const side = filter && sideOf(filter, facts);
  const column = side && facts.columns[side].find(({ name }) => name === filter.column);
  const title = column?.title ?? filter?.column ?? 'SQL';
  const sqlSides = (['nodes', 'edges'] as const).filter(
    (one) => filter?.[one] || !(filter?.column || filter?.nodes || filter?.edges),
  );

  return (
    <li aria-label={`Filter on ${title}`} className="space-y-1.5 rounded-lg border px-3 py-2.5">
      <div className="flex h-5 items-center gap-1.5">
        <h3 className={`min-w-0 truncate font-semibold ${step.enabled ? '' : 'text-muted'}`}>{title}</h3>
        <span className="mr-auto text-xs text-muted">{filter?.column && `of ${side}`}</span>
        <Switch.Root
          aria-label="Apply this filter"
          checked={step.enabled}
          onCheckedChange={(isOn) => setStepEnabled(place, isOn)}
          className="h-4 w-7 shrink-0 rounded-full bg-muted p-0.5 aria-checked:bg-accent"
        >
          <Switch.Thumb className="block size-3 rounded-full bg-surface transition-transform data-[state=checked]:translate-x-3" />
        </Switch.Root>
        <IconButton
          icon={X}
          size="smallIcon"
          label="Remove this filter"
          className="-mr-1.5"
          onClick={() => removeStep(place)}
        />
      </div>
      {filter && !step.enabled && <p className="truncate text-muted">Off. {describeFilter(filter)}</p>}
      {filter && step.enabled && (
        <>
          {filter.column && <ColumnTests place={place} filter={filter} />}
          {sqlSides.map((one) => (
            <SqlTest
              key={one}
              side={one}
              place={place}
              text={filter[one] ?? ''}
              onEnter={(text) => changeFilter(place, { [one]: text.trim() || undefined })}
            />
          ))}
          {!filter.column && <LoneNodes place={place} filter={filter} />}
        </>
      )}
      {step.enabled && (
        <div className="border-t pt-1.5">
          <StepStatus title={`the filter on ${title}`} index={place} outcome={outcome} isOpen />
          <p className="text-xs leading-4 text-muted">{describePlace(steps, place)}</p>
        </div>
      )}
    </li>
  );
}
