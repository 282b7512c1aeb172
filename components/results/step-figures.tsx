import { ChartLine, Grid3x3, Table2 } from 'lucide-react';
import { showResult } from '@/components/shell/drawer-store';
import { PlayButton } from '@/components/stream/play-button';
import { Button } from '@/components/ui/button';
import { countOf } from '@/engine/core/words';
import type { OperationInfo } from '@/engine/operations/describe';
import { wordsForKey, wordsForValue } from '@/engine/store/wording';
import type { TableInfo } from '@/workers/session/results';
import type { ShownAnswer } from '@/workers/session/snapshot';

/** More than this cannot be read in the width of a card. */
const MOST_COLUMNS = 4;
const ROWS_OF_A_LONG_TABLE = 3;

/** The figures that the card does not show already. */
function Summary({ summary, finding, table }: ShownAnswer) {
  const inTable = table?.columns.slice(0, MOST_COLUMNS).map(({ name }) => name) ?? [];
  const figures = Object.entries(summary)
    .filter(([key]) => !inTable.includes(key))
    .map(([key, value]) => [wordsForKey(key), wordsForValue(value)]);
  if (figures.every(([, figure]) => finding.includes(figure))) return null;
  return (
    <dl className="border-t pt-1.5 text-xs">
      {figures.map(([name, figure]) => (
        <div key={name} className="flex justify-between gap-3">
          <dt className="text-muted">{name}</dt>
          <dd className="line-clamp-3 min-w-0 text-right wrap-anywhere tabular-nums">{figure}</dd>
        </div>
      ))}
    </dl>
  );
}

function FirstRows({ columns, firstRows, rowCount }: TableInfo) {
  const shown = columns.slice(0, MOST_COLUMNS);
  const rows = rowCount > firstRows.length ? firstRows.slice(0, ROWS_OF_A_LONG_TABLE) : firstRows;
  // Figures take the room that they need, and text what is left.
  const layout = (index: number) =>
    shown[index].isQuantity ? 'w-0 text-right tabular-nums' : 'max-w-0 min-w-13 text-left';
  return (
    <table aria-label="First rows" className="w-full border-t text-[11px] leading-[18px]">
      <thead>
        <tr className="align-bottom text-muted">
          {shown.map(({ name }, index) => (
            <th
              key={name}
              scope="col"
              title={wordsForKey(name)}
              className={`pt-1.5 leading-3.5 font-medium not-first:pl-1.5 ${layout(index)}`}
            >
              <span className="line-clamp-2 text-[10px] text-ellipsis">{wordsForKey(name)}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {shown.map(({ name, isQuantity }, index) => (
              <td
                key={name}
                title={wordsForValue(cells[index])}
                className={`not-first:pl-1.5 ${isQuantity ? '' : 'truncate'} ${layout(index)}`}
              >
                {wordsForValue(cells[index])}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** How the card offers the table. The first rows of a matrix or of a line say little. */
function offerFor(info: OperationInfo | undefined, rowCount: number) {
  if (info?.chart) return { Icon: ChartLine, words: 'Show the chart', hasRows: info.chart.kind === 'points' };
  if (info?.table === 'matrix') return { Icon: Grid3x3, words: 'Show the heat map', hasRows: false };
  return { Icon: Table2, words: `Open the table (${countOf(rowCount, 'row')})`, hasRows: true };
}

interface StepFiguresProps {
  index: number;
  answer: ShownAnswer;
  info?: OperationInfo;
}

/** What an open card shows under its finding. */
export function StepFigures({ index, answer, info }: StepFiguresProps) {
  const { table } = answer;
  const { Icon, words, hasRows } = offerFor(info, table?.rowCount ?? 0);
  return (
    <div className="space-y-1.5 pt-1 empty:hidden">
      <Summary {...answer} table={hasRows ? table : undefined} />
      {table && table.rowCount > 0 && (
        <>
          {hasRows && (
            <div className="overflow-x-auto">
              <FirstRows {...table} />
            </div>
          )}
          {info?.table === 'stream' && <PlayButton index={index} tableKey={table.key} className="w-full" />}
          <Button variant="link" className="text-xs" onClick={() => showResult(index)}>
            <Icon size={12} aria-hidden />
            {words}
          </Button>
        </>
      )}
    </div>
  );
}
