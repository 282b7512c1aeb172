import { useEffect, useRef, useState } from 'react';
import { lightUp } from '@/components/picture/picture-store';
import { engine } from '@/components/state/engine';
import { select } from '@/components/state/selection';
import { showError } from '@/components/state/store';
import { useAnswer } from '@/components/state/use-answer';
import type { TableColumn } from '@/components/tables/columns';
import { Grid } from '@/components/tables/grid';
import { useWindow } from '@/components/tables/use-window';
import type { Sort } from '@/engine/store/order';
import type { Cells } from '@/engine/store/rows';
import type { TableInfo } from '@/workers/session/results';

interface ResultTableProps {
  title: string;
  table: TableInfo;
  /** The columns that may name nodes, which light up when a row is chosen. */
  idColumns: string[];
  sort?: Sort;
  onSort(sort: Sort): void;
}

export function ResultTable({ title, table, idColumns, sort, onSort }: ResultTableProps) {
  const scroller = useRef<HTMLDivElement>(null);
  const view = useWindow(scroller, table.rowCount);
  const { answer: page, error } = useAnswer(
    'resultPage',
    { key: table.key, sort, ...view.page },
    { showsLate: true },
  );
  const [chosen, setChosen] = useState<{ position: number; sort?: Sort }>();
  const columns = table.columns.map(
    (column): TableColumn => ({
      ...column,
      title: column.name,
      type: column.isList ? 'list' : 'text',
      origin: 'step',
    }),
  );
  useEffect(() => () => lightUp(undefined), []);

  async function choose(cells: Cells, position: number) {
    setChosen({ position, sort });
    const ids = cells.filter((_, index) => idColumns.includes(columns[index].name));
    const found = await engine.ask('nodesInRow', ids);
    select(found.nodes);
    lightUp({ title: `${title}, row ${position + 1}`, ...found });
  }

  return (
    <Grid
      label={title}
      rowCount={table.rowCount}
      empty="No rows were found."
      {...{ scroller, view, columns, page, error, sort, onSort }}
      isSelected={(_, position) => position === chosen?.position && sort === chosen.sort}
      onChoose={
        idColumns.length > 0 ? ({ cells }, position) => choose(cells, position).catch(showError) : undefined
      }
    />
  );
}
