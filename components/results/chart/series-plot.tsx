import { type MouseEvent, useMemo } from 'react';
import { readInks } from '@/components/charts/drawing';
import { pixelOf } from '@/components/charts/pointer';
import { ShownSvg } from '@/components/charts/shown-svg';
import { useTheme } from '@/components/shell/theme';
import { useSize } from '@/components/ui/use-size';
import type { TableChart } from '@/engine/operations/operation';
import type { Series } from '@/workers/session/result-chart';
import { drawSeries } from './draw';
import { describeChart } from './words';

/** A place on the horizontal axis, which a click beside the lines moves. */
export interface Cursor {
  at: number;
  onMove(to: number): void;
}

interface SeriesPlotProps {
  chart: TableChart;
  series: Series[];
  stressed: number[];
  cursor?: Cursor;
  onChoose(index: number, isAdding: boolean): void;
  onPoint(index: number | undefined): void;
}

export function SeriesPlot({ chart, series, stressed, cursor, onChoose, onPoint }: SeriesPlotProps) {
  const theme = useTheme();
  const { measured, size } = useSize();
  // The cursor lies over the drawing, so that playing does not draw it again.
  const drawing = useMemo(
    () => (size.width > 0 ? drawSeries(chart, series, stressed, { ...size, inks: readInks() }) : undefined),
    [chart, series, stressed.join(), size, theme],
  );

  function onClick(event: MouseEvent) {
    if (!drawing) return;
    const pixel = pixelOf(event);
    const index = drawing.seriesAt(pixel);
    if (index === undefined) cursor?.onMove(drawing.x.value(pixel[0]));
    else onChoose(index, event.shiftKey);
  }

  const [top, bottom] = drawing?.y.extent ?? [0, 0];
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the list of series and the scrubber take the keys
    <div
      ref={measured}
      role="img"
      aria-label={useMemo(() => describeChart(chart, series), [chart, series])}
      onClick={onClick}
      onPointerMove={(event) => onPoint(drawing?.seriesAt(pixelOf(event)))}
      onPointerLeave={() => onPoint(undefined)}
      className="relative min-h-0 flex-1 cursor-crosshair overflow-hidden select-none"
    >
      <ShownSvg svg={drawing?.svg} className="absolute" />
      {drawing && cursor && (
        <div
          data-cursor
          style={{ left: drawing.x.pixel(cursor.at), top, height: bottom - top }}
          className="pointer-events-none absolute w-0.5 -translate-x-1/2 rounded-full bg-ink/70"
        />
      )}
    </div>
  );
}
