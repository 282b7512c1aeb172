import { type PointerEvent, useEffect, useRef, useState } from 'react';
import { useTheme } from '@/components/shell/theme';
import { useAnswer } from '@/components/state/use-answer';
import { Message } from '@/components/ui/message';
import { cssColor } from '@/engine/core/colors';
import { formatNumber } from '@/engine/core/words';
import { THEMES, type Theme } from '@/engine/pictures/theme';
import { mixColors } from '@/engine/scene/palette';
import type { Axis, HeatMap as Cells } from '@/workers/session/heat-map';

/** Blue and orange stay apart for colour-blind readers. */
const POLES = {
  light: { positive: 0x1f3fae, negative: 0xc2410c },
  dark: { positive: 0x9db8ff, negative: 0xffa057 },
};
const MOST_LABELS = 24;
const LEGEND_STOPS = 48;

/** Zero is the paper. Square roots keep small entries visible beside a large diagonal. */
function colorOf(value: number, { least, most }: Cells, theme: Theme): string {
  const share = Math.sqrt(value / (value < 0 ? least : most)) || 0;
  return cssColor(mixColors(THEMES[theme].paper, POLES[theme][value < 0 ? 'negative' : 'positive'], share));
}

function Labels({ axis: { labels }, isAcross }: { axis: Axis; isAcross?: boolean }) {
  const stride = Math.ceil(labels.length / MOST_LABELS);
  const place = (cell: number) => ({
    [isAcross ? 'left' : 'top']: `${(100 * (cell + 0.5)) / labels.length}%`,
  });
  const side = isAcross
    ? 'bottom-1 max-h-14 -translate-x-1/2 rotate-180 [writing-mode:vertical-rl]'
    : 'right-1.5 max-w-20 -translate-y-1/2';
  return (
    <div aria-hidden className="relative text-[10px] leading-3 text-muted">
      {labels.map(
        (label, cell) =>
          cell % stride === 0 && (
            <span key={cell} style={place(cell)} className={`absolute truncate ${side}`}>
              {label}
            </span>
          ),
      )}
    </div>
  );
}

function Scale({ cells, theme }: { cells: Cells; theme: Theme }) {
  const { least, most } = cells;
  // Each sign has its own half, as it has its own scale.
  const from = least < 0 ? -1 : 0;
  const to = most > 0 ? 1 : 0;
  const stops = Array.from({ length: LEGEND_STOPS + 1 }, (_, stop) => {
    const share = from + ((to - from) * stop) / LEGEND_STOPS;
    return colorOf(share * (share < 0 ? -least : most), cells, theme);
  });
  return (
    <div>
      <div
        className="h-2.5 rounded-full border"
        style={{ background: `linear-gradient(to right, ${stops.join()})` }}
      />
      <p className="flex justify-between text-xs text-muted tabular-nums">
        {[...new Set([least, 0, most])].map((value) => (
          <span key={value}>{formatNumber(value)}</span>
        ))}
      </p>
    </div>
  );
}

const nameOf = ({ labels, nodesPerCell }: Axis, cell: number) =>
  nodesPerCell > 1 ? `${formatNumber(nodesPerCell)} nodes from ${labels[cell]}` : labels[cell];

function Drawn({ cells }: { cells: Cells }) {
  const { rows, columns, values } = cells;
  const [width, height] = [columns.labels.length, rows.labels.length];
  const theme = useTheme();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [hovered, setHovered] = useState<{ row: number; column: number }>();

  useEffect(() => {
    const pen = canvas.current?.getContext('2d');
    if (!pen) return;
    for (const [cell, value] of values.entries()) {
      pen.fillStyle = colorOf(value, cells, theme);
      pen.fillRect(cell % width, Math.floor(cell / width), 1, 1);
    }
  }, [cells, values, width, theme]);

  function hover({ currentTarget, clientX, clientY }: PointerEvent) {
    const box = currentTarget.getBoundingClientRect();
    const cellAt = (share: number, count: number) =>
      Math.max(0, Math.min(count - 1, Math.floor(share * count)));
    setHovered({
      row: cellAt((clientY - box.top) / box.height, height),
      column: cellAt((clientX - box.left) / box.width, width),
    });
  }

  return (
    <div
      data-tall
      className="grid h-full grid-cols-[5.5rem_minmax(0,calc(100cqh-4.5rem))_minmax(9rem,13rem)] grid-rows-[3.75rem_minmax(0,1fr)] justify-center pr-4 pb-3"
    >
      <div />
      <Labels axis={columns} isAcross />
      <div className="row-span-2 space-y-3 pt-15 pl-5">
        <Scale cells={cells} theme={theme} />
        <div role="status" className="wrap-anywhere">
          {hovered ? (
            <>
              <p className="text-[17px] font-semibold tabular-nums">
                {formatNumber(values[hovered.row * width + hovered.column])}
              </p>
              <p className="text-muted">Row: {nameOf(rows, hovered.row)}</p>
              <p className="text-muted">Column: {nameOf(columns, hovered.column)}</p>
            </>
          ) : (
            <p className="text-muted">Point at a cell to read its value.</p>
          )}
        </div>
        {rows.nodesPerCell * columns.nodesPerCell > 1 && (
          <p className="text-xs text-muted">
            Each cell is a block of entries, and shows the one furthest from zero.
          </p>
        )}
      </div>
      <Labels axis={rows} />
      <canvas
        ref={canvas}
        role="img"
        aria-label={`Heat map, from ${formatNumber(cells.least)} to ${formatNumber(cells.most)}`}
        width={width}
        height={height}
        onPointerMove={hover}
        onPointerLeave={() => setHovered(undefined)}
        className="size-full cursor-crosshair ring-1 ring-line [image-rendering:pixelated]"
      />
    </div>
  );
}

export function HeatMap({ tableKey }: { tableKey: number }) {
  const { answer, error } = useAnswer('heatMap', tableKey);
  if (error) return <Message tone="error">{error}</Message>;
  return <div className="h-full [container-type:size]">{answer && <Drawn cells={answer} />}</div>;
}
