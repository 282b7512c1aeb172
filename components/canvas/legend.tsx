import { ChevronDown } from 'lucide-react';
import { setRules } from '@/components/style/set-style';
import { Button } from '@/components/ui/button';
import { cssColor } from '@/engine/core/colors';
import { countOf, formatNumber } from '@/engine/core/words';
import { OTHER_COLOR } from '@/engine/scene/palette';
import type { ColorLegend, LegendEntry, Legend as LegendRules, SizeSample } from '@/engine/scene/scene';
import type { Side } from '@/engine/store/columns';

interface Isolation {
  isolated?: number;
  onIsolate?(entry: number | undefined): void;
}

function Groups({ entries, isolated, onIsolate }: Isolation & { entries: LegendEntry[] }) {
  return (
    <ul className="-mx-1.5 flex-wrap max-lg:flex max-lg:*:max-w-full">
      {entries.map(({ name, count, color }, entry) => (
        <li key={entry}>
          <button
            type="button"
            disabled={!onIsolate}
            aria-pressed={entry === isolated}
            title={onIsolate && (entry === isolated ? 'Show every group' : `Show only ${name}`)}
            onClick={() => onIsolate?.(entry === isolated ? undefined : entry)}
            className="flex w-full items-center gap-1 lg:gap-2 rounded px-1.5 py-px text-left enabled:hover:bg-accent-soft aria-pressed:bg-accent-soft"
          >
            <span
              className="size-2.5 shrink-0 rounded-full ring-1 ring-ink/10"
              style={{ background: cssColor(color) }}
            />
            <span className="grow truncate">{name}</span>
            <span className="pl-1 text-muted tabular-nums">{formatNumber(count)}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

function Ramp({ stops, least, most, missing }: Extract<ColorLegend, { kind: 'ramp' }>) {
  return (
    <>
      <div
        className="mt-1 h-2 rounded-full"
        style={{ background: `linear-gradient(to right, ${stops.map(cssColor).join(', ')})` }}
      />
      <p className="mt-0.5 flex justify-between gap-4 text-muted tabular-nums">
        <span>{formatNumber(least)}</span>
        <span>{formatNumber(most)}</span>
      </p>
      {missing > 0 && <Groups entries={[{ name: 'No value', count: missing, color: OTHER_COLOR }]} />}
    </>
  );
}

function Colors({ color, side, isFixed }: { color: ColorLegend; side: Side; isFixed?: boolean }) {
  if (color.kind === 'literal') return <p className="text-muted">{color.title}</p>;
  const { title } = color;
  function isolate(entries: LegendEntry[], entry?: number) {
    setRules(side, { isolated: entry === undefined ? undefined : { title, entry: entries[entry].name } });
  }
  return (
    <details open className="group min-w-28">
      <summary className="flex cursor-pointer list-none items-center justify-between gap-2 font-semibold">
        <span className="truncate">{side === 'edges' ? `Edges: ${title}` : title}</span>
        <ChevronDown size={12} aria-hidden className="shrink-0 rotate-180 text-muted group-open:rotate-0" />
      </summary>
      {color.kind === 'groups' ? (
        <Groups {...color} onIsolate={isFixed ? undefined : (entry) => isolate(color.entries, entry)} />
      ) : (
        <Ramp {...color} />
      )}
    </details>
  );
}

/** The canvas says in `--size-scale` how large a unit is on the screen. Zoomed far in, the marks are capped. */
const onScreen = (size: number) => `calc(${size} * min(var(--size-scale, 1px), 1.5px))`;

function Sizes({ title, samples = [], side }: { title: string; samples?: SizeSample[]; side: Side }) {
  const markOf = (size: number) =>
    side === 'nodes'
      ? { width: onScreen(2 * size), height: onScreen(2 * size) }
      : { width: 24, height: onScreen(size) };
  return (
    <div className="text-muted not-first:mt-1">
      <p className="truncate">{title}</p>
      <ul className="flex items-end gap-3 lg:justify-between tabular-nums empty:hidden">
        {samples.map(({ value, size }) => (
          <li key={value} className="flex flex-col items-center pt-0.5">
            <span aria-hidden className="min-h-px min-w-px rounded-full bg-muted/60" style={markOf(size)} />
            {formatNumber(value)}
          </li>
        ))}
      </ul>
    </div>
  );
}

function Lit({
  title,
  nodeCount,
  edgeCount,
  onUnlight,
}: NonNullable<LegendRules['lit']> & { onUnlight(): void }) {
  const counts = [nodeCount && countOf(nodeCount, 'node'), edgeCount && countOf(edgeCount, 'edge')];
  return (
    <div className="not-last:mb-1.5 not-last:border-b not-last:pb-1.5">
      <p className="truncate font-semibold">Lit: {title}</p>
      <p className="flex flex-wrap justify-between gap-x-3 text-muted">
        {counts.filter(Boolean).join(', ')}
        <Button variant="link" onClick={onUnlight}>
          Turn off
        </Button>
      </p>
    </div>
  );
}

function Lent({ title, note, hasPale, remarks }: NonNullable<LegendRules['lent']>) {
  return (
    <div className="max-lg:flex max-lg:gap-2 lg:not-last:mb-1.5 lg:not-last:border-b lg:not-last:pb-1.5">
      <p className="truncate font-semibold">{title}</p>
      {note && <p className="text-muted tabular-nums">{hasPale ? `${note}, others pale` : note}</p>}
      {remarks?.map((remark) => (
        <p key={remark} className="truncate text-muted tabular-nums">
          {remark}
        </p>
      ))}
    </div>
  );
}

interface LegendProps {
  legend: LegendRules;
  onUnlight(): void;
}

export function Legend({ legend, onUnlight }: LegendProps) {
  const { color, size, edgeColor, edgeSize, backdrop, lit, lent } = legend;
  // The picture makes way for the legend, and would shift with each frame's words.
  const width = lent ? 'lg:w-52' : '';
  const isPlain = !(color || size || edgeColor || edgeSize || lit || lent);
  return (
    <section
      aria-label="Legend"
      data-covers-graph
      // On a narrow screen it would hide too much, so it is a strip under the picture.
      className={`absolute overflow-y-auto bg-surface/95 px-3 py-2 text-xs leading-[18px] max-lg:inset-x-0 max-lg:top-full max-lg:h-18 max-lg:border-t lg:bottom-3 lg:left-3 lg:max-h-[calc(100%-4rem)] lg:max-w-52 lg:rounded-lg lg:border ${width}`}
    >
      {lent && <Lent {...lent} />}
      {lit && <Lit {...lit} onUnlight={onUnlight} />}
      {color && <Colors color={color} side="nodes" isFixed={lent !== undefined} />}
      {edgeColor && <Colors color={edgeColor} side="edges" />}
      {size && <Sizes title={`Size: ${size}`} samples={legend.sizeSamples} side="nodes" />}
      {edgeSize && <Sizes title={`Edge width: ${edgeSize}`} samples={legend.edgeSizeSamples} side="edges" />}
      {backdrop && <p className="text-muted not-first:mt-1">{backdrop}</p>}
      {isPlain && <p className="text-muted">Colour and size show no column</p>}
    </section>
  );
}
