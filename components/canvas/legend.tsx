import { ChevronDown } from 'lucide-react';
import { Button } from '@/components/ui/button';
import { countOf, formatNumber } from '@/engine/core/words';
import { cssColor, OTHER_COLOR } from '@/engine/scene/palette';
import type { ColorLegend, LegendEntry, Legend as LegendRules } from '@/engine/scene/scene';

interface Isolation {
  isolated?: number;
  onIsolate?(entry: number | undefined): void;
}

function Groups({ entries, isolated, onIsolate }: Isolation & { entries: LegendEntry[] }) {
  return (
    <ul className="-mx-1.5">
      {entries.map(({ name, count, color }, entry) => (
        <li key={entry}>
          <button
            type="button"
            disabled={!onIsolate}
            aria-pressed={entry === isolated}
            title={onIsolate && (entry === isolated ? 'Show every group' : `Show only ${name}`)}
            onClick={() => onIsolate?.(entry === isolated ? undefined : entry)}
            className="flex w-full items-center gap-2 rounded px-1.5 py-px text-left enabled:hover:bg-accent-soft aria-pressed:bg-accent-soft"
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

function Colors({ color, prefix = '', ...isolation }: Isolation & { color: ColorLegend; prefix?: string }) {
  if (color.kind === 'literal') return <p className="text-muted">{color.title}</p>;
  return (
    <details open className="group min-w-28">
      <summary className="flex cursor-pointer list-none items-center justify-between gap-2 font-semibold">
        <span className="truncate">{prefix + color.title}</span>
        <ChevronDown size={12} aria-hidden className="shrink-0 rotate-180 text-muted group-open:rotate-0" />
      </summary>
      {color.kind === 'groups' ? <Groups entries={color.entries} {...isolation} /> : <Ramp {...color} />}
    </details>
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

interface LegendProps extends Isolation {
  legend: LegendRules;
  onUnlight(): void;
}

export function Legend({ legend, onUnlight, ...isolation }: LegendProps) {
  const { color, size, edgeColor, edgeSize, lit } = legend;
  if (!Object.values(legend).some(Boolean)) return null;
  return (
    <section
      aria-label="Legend"
      data-covers-graph
      className="absolute bottom-3 left-3 max-h-[calc(100%-1.5rem)] max-w-52 overflow-y-auto rounded-lg border border-line bg-surface/95 px-3 py-2 text-xs leading-[18px]"
    >
      {lit && <Lit {...lit} onUnlight={onUnlight} />}
      {color && <Colors color={color} {...isolation} />}
      {edgeColor && <Colors color={edgeColor} prefix="Edges: " />}
      {size && <p className="truncate text-muted">Size: {size}</p>}
      {edgeSize && <p className="truncate text-muted">Edge width: {edgeSize}</p>}
    </section>
  );
}
