import { formatBound } from '@/components/filters/range';
import type { Bin } from '@/engine/store/filters/bins';

/** Of the way along. The quarters need a wide timeline. */
const TICKS = [0.25, 0.5, 0.75];
/** With fewer bars than this, the ends say enough. */
const FEW_BINS = 8;

export function Axis({ bins }: { bins: Bin[] }) {
  return (
    <div
      aria-hidden
      className="relative flex justify-between text-[11px] leading-4 whitespace-nowrap text-muted tabular-nums"
    >
      <span>{formatBound(bins[0].first)}</span>
      {(bins.length < FEW_BINS ? [] : TICKS).map((share) => {
        const bin = Math.floor(share * bins.length);
        return (
          <span
            key={share}
            className={`absolute -translate-x-1/2 ${share === 0.5 ? '' : '@max-2xl:hidden'}`}
            style={{ left: `${(100 * (bin + 0.5)) / bins.length}%` }}
          >
            {formatBound(bins[bin].first)}
          </span>
        );
      })}
      <span>{formatBound(bins[bins.length - 1].last)}</span>
    </div>
  );
}
