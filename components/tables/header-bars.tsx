import { type KeyboardEvent, type MouseEvent, useId, useState } from 'react';
import { engine } from '@/components/state/engine';
import { selectFound, useSelectionVersion } from '@/components/state/shared-selection';
import { useAnswer } from '@/components/state/use-answer';
import type { Side } from '@/engine/store/columns';
import type { TableColumn } from './columns';
import { describeBar } from './words';

const KEY_STEPS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowRight: 1 };

interface HeaderBarsProps {
  side: Side;
  column: TableColumn;
  isTabStop: boolean;
}

/** A histogram of a quantity, or the commonest values of anything else. A bar selects its rows. */
export function HeaderBars({ side, column: { name, isQuantity }, isTabStop }: HeaderBarsProps) {
  const id = useId();
  const header = { side, name, isQuantity };
  const { answer } = useAnswer('headerBars', { ...header, selectionVersion: useSelectionVersion() });
  const [active, setActive] = useState(0);
  const [anchor, setAnchor] = useState<number>();
  if (!answer) return null;
  const { bars, groupCount, hasOthers } = answer;
  if (groupCount && hasOthers && bars[0].count === 1) {
    return <span className="truncate text-xs font-normal text-muted">All different</span>;
  }

  function choose(bar: number, event: MouseEvent | KeyboardEvent) {
    const from = event.shiftKey ? (anchor ?? bar) : bar;
    setActive(bar);
    setAnchor(from);
    const range = { first: Math.min(from, bar), last: Math.max(from, bar) };
    selectFound(engine.ask('nodesInBars', { ...header, ...range }), event.ctrlKey || event.metaKey);
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = KEY_STEPS[event.key];
    if (step) setActive(Math.max(0, Math.min(bars.length - 1, active + step)));
    else if (event.key === 'Enter' || event.key === ' ') choose(active, event);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const tallest = Math.max(...bars.slice(0, hasOthers ? -1 : undefined).map(({ count }) => count));
  // Square roots keep a long tail visible beside its peak.
  const heightOf = (count: number) => count && `max(2px, ${100 * Math.sqrt(Math.min(1, count / tallest))}%)`;
  return (
    <div
      role="listbox"
      aria-label={`Values of ${name}`}
      aria-orientation="horizontal"
      aria-multiselectable
      aria-activedescendant={bars[active] && `${id}-${active}`}
      tabIndex={isTabStop ? 0 : -1}
      onKeyDown={onKeyDown}
      className={`group flex h-4.5 w-full outline-none ${isQuantity ? 'justify-end' : ''}`}
    >
      {bars.map((bar, index) => (
        // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list has the focus and the keys
        <div
          key={index}
          id={`${id}-${index}`}
          role="option"
          aria-label={describeBar(bar, side)}
          aria-selected={bar.count > 0 && bar.selected === bar.count}
          title={describeBar(bar, side)}
          onClick={(event) => choose(index, event)}
          className={`relative flex-1 cursor-pointer outline-accent hover:bg-accent-soft ${isQuantity ? 'max-w-2' : 'max-w-3'} ${index === active ? 'group-focus-visible:outline-2' : ''}`}
        >
          <div
            style={{ height: heightOf(bar.count) }}
            className={`absolute right-px bottom-0 left-0 ${hasOthers && index === bars.length - 1 ? 'bg-muted/25' : 'bg-accent/35'}`}
          />
          <div
            style={{ height: heightOf(bar.selected) }}
            className="absolute right-px bottom-0 left-0 bg-accent"
          />
        </div>
      ))}
    </div>
  );
}
