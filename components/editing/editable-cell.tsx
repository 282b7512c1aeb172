import { type ComponentProps, useRef, useState } from 'react';
import { showError } from '@/components/state/store';
import type { ColumnInfo } from '@/engine/store/columns';
import type { Value } from '@/engine/store/database';
import { type Item, removeEdges, removeNodes } from './actions';
import { mayEdit, ValueInput } from './value-input';

interface EditableCellProps extends Omit<ComponentProps<'td'>, 'value'> {
  /** Left out, the row is not the graph's, and the cell is a plain one. */
  item?: Item;
  column: ColumnInfo;
  value: Value | undefined;
}

/** A table cell that a double click, Enter or F2 opens for typing. Delete removes its node or edge. */
export function EditableCell({ item, column, value, children, ...props }: EditableCellProps) {
  const cell = useRef<HTMLTableCellElement>(null);
  // By row, because sorting can put another one in this cell's place.
  const [openRow, setOpenRow] = useState<number>();
  if (!item) return <td {...props}>{children}</td>;

  const open = () => mayEdit(item, column) && setOpenRow(item.row);
  const remove = item.side === 'nodes' ? removeNodes : removeEdges;
  return (
    <td
      tabIndex={-1}
      {...props}
      ref={cell}
      onDoubleClick={open}
      onKeyDown={(event) => {
        if (event.target !== event.currentTarget || event.repeat) return;
        if (event.key === 'Enter' || event.key === 'F2') open();
        else if (event.key === 'Delete') remove([item.row]).catch(showError);
        else return;
        event.preventDefault();
        event.stopPropagation();
      }}
    >
      {openRow === item.row ? (
        <ValueInput
          {...{ item, column, value }}
          onClose={(byKey) => {
            setOpenRow(undefined);
            if (byKey) cell.current?.focus();
          }}
        />
      ) : (
        children
      )}
    </td>
  );
}
