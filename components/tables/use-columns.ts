import { useState } from 'react';
import { formatValue } from '@/engine/store/wording';
import type { TableRow } from '@/workers/session/tables';
import type { TableColumn } from './columns';
import type { TableWindow } from './use-window';
import { groupNote, meaningOf } from './words';

const WIDTHS = { least: 64, usual: 128, mostAtFirst: 320, most: 1200 };
const CHARACTER_WIDTH = 7;
const PADDING = 44;
/** Up to this many columns all exist. Of more, only those in view do. */
const FEW_COLUMNS = 20;
const OVERSCAN = 200;

export interface PlacedColumn extends TableColumn {
  index: number;
  left: number;
  width: number;
  /** The first column stays in view while the others scroll. */
  isPinned: boolean;
}

interface Sample {
  names: string[];
  rows: Pick<TableRow, 'cells' | 'groupNames'>[];
}

function widthToFit(column: TableColumn, { names, rows }: Sample): number {
  const cell = names.indexOf(column.name);
  const lengths = rows.map(
    (row) => (formatValue(row.cells[cell], column) + groupNote(row, column.name)).length,
  );
  const wanted =
    CHARACTER_WIDTH * Math.max(column.name.length + meaningOf(column).length + 1, ...lengths) + PADDING;
  return Math.max(WIDTHS.usual, Math.min(WIDTHS.mostAtFirst, wanted));
}

/** Where each column goes. The first rows seen decide its width, so that scrolling moves nothing. */
export function useColumns(columns: TableColumn[], view: TableWindow, sample: Sample | undefined) {
  const [fitted] = useState(() => new Map<string, number>());
  const [chosen, setChosen] = useState<ReadonlyMap<string, number>>(new Map());
  for (const column of columns) {
    const isNew = !fitted.has(column.name) && sample?.names.includes(column.name);
    if (sample && isNew) fitted.set(column.name, widthToFit(column, sample));
  }

  const natural = columns.map(({ name }) => fitted.get(name) ?? WIDTHS.usual);
  const spare = Math.max(0, view.viewWidth - natural.reduce((sum, width) => sum + width, 0));
  // Sticky cells are slow to paint, so a table that fits has none.
  const mayOverflow = spare === 0 || chosen.size > 0;
  // A list, such as a route, gets the room that the other columns leave.
  const listCount = columns.filter(({ type }) => type === 'list').length;
  const extraFor = ({ type }: TableColumn) =>
    listCount
      ? Number(type === 'list') * (spare / listCount)
      : Math.min(spare / columns.length, WIDTHS.usual);

  let width = 0;
  const all = columns.map((column, index): PlacedColumn => {
    const own = chosen.get(column.name) ?? Math.floor(natural[index] + extraFor(column));
    width += own;
    return {
      ...column,
      index,
      left: width - own,
      width: own,
      isPinned: mayOverflow && !index && own < view.viewWidth / 2,
    };
  });
  const isInView = ({ left, width }: PlacedColumn) =>
    left + width > view.scrollLeft - OVERSCAN && left < view.scrollLeft + view.viewWidth + OVERSCAN;

  return {
    width,
    /** The columns to draw. The one with the cursor must stay, or the focus would be lost. */
    shown: (cursor: number) =>
      all.filter(
        (column) =>
          all.length <= FEW_COLUMNS || column.isPinned || column.index === cursor || isInView(column),
      ),
    /** The least scroll that shows a column beside the pinned one. */
    scrollLeftFor(index: number): number {
      const { left, width } = all[index];
      const covered = all[0].isPinned ? all[0].width : 0;
      return Math.min(left - covered, Math.max(view.scrollLeft, left + width - view.viewWidth));
    },
    resize(name: string, wanted: number) {
      setChosen(new Map(chosen).set(name, Math.max(WIDTHS.least, Math.min(WIDTHS.most, wanted))));
    },
  };
}

export const cellPosition = ({ isPinned, left, width }: PlacedColumn) =>
  ({ position: isPinned ? 'sticky' : 'absolute', left, width, zIndex: isPinned ? 1 : undefined }) as const;
