import { ChevronDown } from 'lucide-react';
import { formatNumber } from '@/engine/core/words';
import { cssColor } from '@/engine/scene/palette';
import type { ColorLegend, LegendEntry, Legend as LegendRules } from '@/engine/scene/scene';

interface Isolation {
  isolated: number | undefined;
  onIsolate(entry: number | undefined): void;
}

function Groups({ entries, isolated, onIsolate }: Isolation & { entries: LegendEntry[] }) {
  return (
    <ul className="-mx-1.5">
      {entries.map(({ name, count, color }, entry) => (
        <li key={entry}>
          <button
            type="button"
            aria-pressed={entry === isolated}
            title={entry === isolated ? 'Show every group' : `Show only ${name}`}
            onClick={() => onIsolate(entry === isolated ? undefined : entry)}
            className="flex w-full items-center gap-2 rounded px-1.5 py-px text-left hover:bg-accent-soft aria-pressed:bg-accent-soft"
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

function Ramp({ stops, least, most }: Extract<ColorLegend, { kind: 'ramp' }>) {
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
    </>
  );
}

export function Legend({ legend: { color, size }, ...isolation }: Isolation & { legend: LegendRules }) {
  if (!color && !size) return null;
  return (
    <section
      aria-label="Legend"
      data-covers-graph
      className="absolute bottom-3 left-3 max-h-[calc(100%-1.5rem)] max-w-52 overflow-y-auto rounded-lg border border-line bg-surface/95 px-3 py-2 text-xs leading-[18px]"
    >
      {color?.kind === 'literal' && <p className="text-muted">{color.title}</p>}
      {color && color.kind !== 'literal' && (
        <details open className="group min-w-28">
          <summary className="flex cursor-pointer list-none items-center justify-between gap-2 font-semibold">
            <span className="truncate">{color.title}</span>
            <ChevronDown
              size={12}
              aria-hidden
              className="shrink-0 rotate-180 text-muted group-open:rotate-0"
            />
          </summary>
          {color.kind === 'groups' ? <Groups entries={color.entries} {...isolation} /> : <Ramp {...color} />}
        </details>
      )}
      {size && <p className="truncate text-muted">Size: {size}</p>}
    </section>
  );
}
