import { type KeyboardEvent, type PointerEvent, useMemo, useRef } from 'react';
import type { Bin } from '@/engine/store/filters/bins';
import { formatBound, type Span, slide } from './range';

interface BrushProps {
  /** What the bars count along, for the handles' names. */
  label: string;
  bins: Bin[];
  span?: Span;
  onMove(span: Span | undefined): void;
  onEnd(): void;
}

/** `anchor` is the bin that stays put while an end is dragged. `carried` is a span that moves whole. */
interface Drag {
  anchor: number;
  carried?: Span;
  shown?: Span;
}

const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: Number.NEGATIVE_INFINITY,
  End: Number.POSITIVE_INFINITY,
};

/** Heights go by the square root, so that a long tail still shows. */
function barsOf(bins: Bin[]): string[] {
  const tallest = Math.sqrt(Math.max(1, ...bins.map(({ count }) => count)));
  return bins.map(({ count }, index) =>
    count === 0
      ? ''
      : `M${index + 0.08} 1h0.84v${-Math.max(0.03, (0.94 * Math.sqrt(count)) / tallest)}h-0.84z`,
  );
}

/** A histogram on which a drag picks a range, moves it, or moves one of its ends. */
export function Brush({ label, bins, span, onMove, onEnd }: BrushProps) {
  const drag = useRef<Drag>(undefined);
  const bars = useMemo(() => barsOf(bins), [bins]);
  const top = bins.length - 1;
  const [first, last] = span ?? [0, top];
  const percent = (edge: number) => `${(100 * edge) / bins.length}%`;

  function binAt({ currentTarget, clientX }: PointerEvent): number {
    const { left, width } = currentTarget.getBoundingClientRect();
    return Math.min(top, Math.max(0, Math.floor(((clientX - left) / width) * bins.length)));
  }

  function press(event: PointerEvent) {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const bin = binAt(event);
    const { end } = (event.target as HTMLElement).dataset;
    const isInside = span && bin >= first && bin <= last && last - first < top;
    if (end) drag.current = { anchor: end === '0' ? last : first, shown: span };
    else drag.current = { anchor: bin, carried: isInside ? span : undefined, shown: span };
    if (!end) follow(event);
  }

  function follow(event: PointerEvent) {
    if (!drag.current) return;
    const { anchor, carried, shown } = drag.current;
    const bin = binAt(event);
    const next: Span = carried
      ? slide(carried, bin - anchor, bins.length)
      : [Math.min(anchor, bin), Math.max(anchor, bin)];
    if (String(next) === String(shown)) return;
    drag.current.shown = next;
    onMove(next);
  }

  function release() {
    drag.current = undefined;
    onEnd();
  }

  /** With Shift, both ends move. */
  function nudge(event: KeyboardEvent, end: number) {
    const by = KEY_STEPS[event.key];
    if (by === undefined) return;
    event.preventDefault();
    const moved: Span =
      end === 0
        ? [Math.min(last, Math.max(0, first + by)), last]
        : [first, Math.max(first, Math.min(top, last + by))];
    const next = event.shiftKey ? slide([first, last], by, bins.length) : moved;
    if (String(next) !== String([first, last])) onMove(next);
  }

  return (
    <fieldset
      aria-label={`Histogram of ${label}`}
      onPointerDown={press}
      onPointerMove={follow}
      onLostPointerCapture={release}
      className="relative h-full cursor-crosshair touch-none border-b select-none"
    >
      {span && (
        <div
          className="absolute inset-y-0 cursor-grab bg-accent-soft"
          style={{ left: percent(first), width: percent(last - first + 1) }}
        />
      )}
      <svg
        aria-hidden
        viewBox={`0 0 ${bins.length} 1`}
        preserveAspectRatio="none"
        className="pointer-events-none absolute size-full"
      >
        <path d={bars.join('')} className="fill-muted/35" />
        <path d={bars.slice(first, last + 1).join('')} className={span ? 'fill-accent' : 'fill-accent/45'} />
      </svg>
      {[first, last].map((bin, end) => (
        <div
          key={end}
          role="slider"
          tabIndex={0}
          data-end={end}
          aria-label={`${end === 0 ? 'Start' : 'End'} of the range of ${label}`}
          aria-valuemin={0}
          aria-valuemax={top}
          aria-valuenow={bin}
          aria-valuetext={formatBound(bins[bin][end === 0 ? 'first' : 'last'])}
          onKeyDown={(event) => nudge(event, end)}
          onKeyUp={onEnd}
          onBlur={() => drag.current || onEnd()}
          style={{ left: percent(bin + end) }}
          className="absolute inset-y-0 -ml-1.5 w-3 cursor-ew-resize rounded before:absolute before:inset-y-0 before:left-[5.5px] before:w-px before:bg-accent after:absolute after:top-1/2 after:left-[2.5px] after:h-4 after:w-[7px] after:-translate-y-1/2 after:rounded-sm after:border after:border-accent after:bg-surface"
        />
      ))}
    </fieldset>
  );
}
