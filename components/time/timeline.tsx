import { Pause, Play } from 'lucide-react';
import { useState } from 'react';
import { useCommands } from '@/components/commands/registry';
import { changeFilter, filterIn } from '@/components/filters/actions';
import { Brush } from '@/components/filters/brush';
import { LoneNodes } from '@/components/filters/column-tests';
import { placeForFilter } from '@/components/filters/placing';
import { describeRange, NO_RANGE, rangeOfSpan } from '@/components/filters/range';
import type { Target } from '@/components/filters/sweep';
import { useBrush } from '@/components/filters/use-brush';
import { useAnalysis } from '@/components/state/store';
import { useAnswer } from '@/components/state/use-answer';
import { Button } from '@/components/ui/button';
import { Select } from '@/components/ui/inputs';
import type { Step } from '@/engine/recipe/recipe';
import type { Bin } from '@/engine/store/filters/bins';
import { Axis } from './axis';
import { usePlay } from './use-play';

function filtersOn(step: Step, column: string): boolean {
  const filter = filterIn(step);
  return filter?.column === column && filter.on !== 'nodes';
}

/** The recipe's filter on this column, or the one that a first drag would add. */
function useTarget(column: string): Target {
  const steps = useAnalysis(({ recipe }) => recipe.steps);
  const snapshot = useAnalysis((analysis) => analysis.snapshot);
  const place = steps.findIndex((step) => filtersOn(step, column));
  if (place >= 0)
    return { place, filter: { ...filterIn(steps[place]), ...(!steps[place].enabled && NO_RANGE) } };
  return {
    place: placeForFilter(steps, snapshot, [{ on: 'edges', name: column }]),
    filter: { on: 'edges', column, drop_isolated: true },
    isNew: true,
  };
}

interface ColumnChoice {
  column: string;
  columns: string[];
  onColumn(column: string): void;
}

function Track({ column, columns, onColumn, target, bins }: ColumnChoice & { target: Target; bins: Bin[] }) {
  const { isHeld, ...brush } = useBrush(bins, target);
  const { isPlaying, play, pause } = usePlay(bins, target);
  const range = describeRange(isHeld ? rangeOfSpan(bins, brush.span) : target.filter);
  const [Icon, action, run] = isPlaying ? [Pause, 'Pause', pause] : [Play, 'Play', play];
  useCommands(() => [
    { title: `${action} the timeline`, topic: 'Picture', keywords: ['time', 'animate'], run },
  ]);

  return (
    <section aria-label="Timeline" className="@container shrink-0 border-t px-4 pt-1 pb-0.5">
      <div className="flex min-h-7 flex-wrap items-center gap-x-3 text-xs">
        <Button size="text" className="h-6 w-17" onClick={run}>
          <Icon size={12} aria-hidden className="fill-current" />
          {action}
        </Button>
        {columns.length > 1 && (
          <Select aria-label="Time column" value={column} onChange={(event) => onColumn(event.target.value)}>
            {columns.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </Select>
        )}
        <output
          aria-label="Time range"
          aria-live={isPlaying || isHeld ? 'off' : 'polite'}
          className={`min-w-32 flex-1 truncate tabular-nums ${range ? 'font-semibold' : 'text-muted'}`}
        >
          {range ?? 'Drag across the bars to keep a stretch of time'}
        </output>
        {range && !target.isNew && (
          <>
            <LoneNodes {...target} />
            <Button variant="link" onClick={() => changeFilter(target.place, NO_RANGE)}>
              All time
            </Button>
          </>
        )}
      </div>
      <div
        className="h-9"
        onPointerDownCapture={pause}
        onKeyDownCapture={({ key }) => key !== 'Tab' && key !== 'Shift' && pause()}
      >
        <Brush label={column} bins={bins} {...brush} />
      </div>
      <Axis bins={bins} />
    </section>
  );
}

function ColumnTimeline(choice: ColumnChoice) {
  const { column } = choice;
  const target = useTarget(column);
  const { answer } = useAnswer('columnProfile', {
    step: target.place,
    on: 'edges',
    column,
    place: 'timeline',
  });
  return answer?.bins.length ? <Track {...choice} target={target} bins={answer.bins} /> : null;
}

/** Under the canvas, when the edges say when they happened. */
export function Timeline() {
  const columns = useAnswer('timeColumns', null).answer ?? [];
  const steps = useAnalysis(({ recipe }) => recipe.steps);
  const [chosen, setChosen] = useState<string>();
  const column =
    columns.find((name) => name === chosen) ??
    columns.find((name) => steps.some((step) => filtersOn(step, name))) ??
    columns[0];
  return column && <ColumnTimeline key={column} column={column} columns={columns} onColumn={setChosen} />;
}
