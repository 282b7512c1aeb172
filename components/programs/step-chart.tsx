import type * as Plot from '@observablehq/plot';
import { useMemo } from 'react';
import { formatTick, plot, readInks } from '@/components/charts/drawing';
import { pixelOf } from '@/components/charts/pointer';
import { ShownSvg } from '@/components/charts/shown-svg';
import { useTheme } from '@/components/shell/theme';
import { useSize } from '@/components/ui/use-size';
import { useRun } from './run-store';
import { seek, setPlaying } from './running';

interface StepChartProps {
  label: string;
  /** Over supersteps along x. Keep it the same object until it changes. */
  marks: Plot.Markish[];
  last: number;
  height: number;
  isLog?: boolean;
}

/** A chart over the supersteps, with a rule at the one shown. A click goes to another, as the scrubber does. */
export function StepChart({ label, marks, last, height, isLog }: StepChartProps) {
  const position = useRun((run) => run.position);
  const theme = useTheme();
  const { measured, size } = useSize();
  const drawn = useMemo(
    () =>
      plot(
        { width: Math.max(100, size.width), height, inks: readInks() },
        {
          marginTop: 6,
          marginRight: 10,
          marginBottom: 18,
          marginLeft: 42,
          x: {
            domain: [-0.5, last + 0.5],
            label: null,
            ticks: Math.min(last, 6),
            tickSize: 3,
            tickFormat: (step: number) => (Number.isInteger(step) ? formatTick(step) : ''),
          },
          y: {
            type: isLog ? 'log' : 'linear',
            label: null,
            ticks: 2,
            tickSize: 0,
            grid: true,
            tickFormat: formatTick,
          },
          marks,
        },
      ),
    [marks, last, height, isLog, size.width, theme],
  );

  return (
    <div
      ref={measured}
      role="img"
      aria-label={label}
      style={{ height }}
      className="relative cursor-pointer overflow-hidden"
      onPointerUp={(event) => {
        const superstep = Math.round(drawn.x.value(pixelOf(event)[0]));
        setPlaying(false);
        seek(Math.max(0, Math.min(last, superstep)));
      }}
    >
      <ShownSvg svg={drawn.svg} className="absolute *:max-w-none" />
      <div className="absolute top-0 bottom-4.5 w-px bg-ink" style={{ left: drawn.x.pixel(position) }} />
    </div>
  );
}
