import { ArrowDown, ArrowUp } from 'lucide-react';
import { formatNumber } from '@/engine/core/words';
import type { Histogram } from '@/engine/store/histogram';
import type { Sort } from '@/engine/store/order';
import { type TableColumn, widthOf } from './columns';

const BAR_STEP = 6;
const BARS_HEIGHT = 16;

function Bars({ min, max, counts }: Histogram) {
  const most = Math.max(...counts);
  // Square roots keep a long tail visible beside its peak.
  const bars = counts.map((count, bin) => {
    const height = Math.ceil(BARS_HEIGHT * Math.sqrt(count / most));
    return `M${bin * BAR_STEP + 1} ${BARS_HEIGHT}v${-height}h${BAR_STEP - 1}v${height}z`;
  });
  return (
    <svg role="img" width={counts.length * BAR_STEP} height={BARS_HEIGHT} className="fill-accent/50">
      <title>{`From ${formatNumber(min)} to ${formatNumber(max)}`}</title>
      <path d={bars.join('')} />
    </svg>
  );
}

export interface TableHeaderProps {
  columns: TableColumn[];
  /** By column name. */
  histograms?: Map<string, Histogram | undefined>;
  sort?: Sort;
  onSort(sort: Sort): void;
}

export function TableHeader({
  columns,
  histograms,
  height,
  sort,
  onSort,
}: TableHeaderProps & { height: number }) {
  const Arrow = sort?.descending ? ArrowDown : ArrowUp;
  const direction = sort?.descending ? 'descending' : 'ascending';
  return (
    <thead className="sticky top-0 z-10 block bg-surface">
      <tr className="flex border-b" style={{ height }}>
        {columns.map((column) => {
          const { name, isQuantity } = column;
          const isSorted = sort?.column === name;
          const histogram = isQuantity && histograms?.get(name);
          return (
            <th
              key={name}
              scope="col"
              aria-sort={isSorted ? direction : undefined}
              className={`${widthOf(column)} p-0`}
            >
              <button
                type="button"
                aria-label={name}
                onClick={() => onSort({ column: name, descending: isSorted ? !sort.descending : isQuantity })}
                className={`flex size-full flex-col px-4 pt-1.5 -outline-offset-2 hover:bg-canvas ${isQuantity ? 'items-end' : 'items-start'}`}
              >
                <span title={name} className="flex max-w-full items-center gap-1 font-semibold">
                  <span className="truncate">{name}</span>
                  {isSorted && <Arrow size={13} aria-hidden className="shrink-0" />}
                </span>
                {histogram && <Bars {...histogram} />}
              </button>
            </th>
          );
        })}
      </tr>
    </thead>
  );
}
