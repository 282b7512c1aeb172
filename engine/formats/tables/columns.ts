import { isNumberText } from '@/engine/formats/values';
import type { AttributeInfo } from '@/engine/store/staging';
import { cellsOf } from './choices';
import { describeHeading } from './names';
import type { Table, TablePlan } from './table';

/** Whether a column holds seconds or milliseconds since 1970. */
function holdsTimes(table: Table, column: number): boolean {
  const cells = cellsOf(table, column);
  return cells.length > 0 && cells.every((cell) => /^([89]|1\d)\d{8}(\d{3})?$/.test(cell));
}

/** The name and the declared type of a column that is not a key. */
export function describeColumn(
  table: Table,
  { role, keys, weightColumn }: TablePlan,
  column: number,
): AttributeInfo {
  const { header, sample, commaGroupsDigits, file } = table;
  const isWeightChosen = file.options.weight !== undefined && role === 'edges';
  const info = {
    type: table.types?.[column],
    ...describeHeading(header?.[column] || `column_${column + 1}`),
    commaGroupsDigits,
  };
  if (column === weightColumn) return { ...info, name: 'weight' };
  if (isWeightChosen && /^weight$/i.test(info.name)) return { ...info, name: `${info.name}_2` };
  if (header?.[column]) return info;
  const holdsNames = sample.some(({ cells }) => cells[1] && !isNumberText(cells[1]));
  if (role === 'nodes' && column === 1 && !header && holdsNames) return { name: 'label', type: 'text' };
  const isThird = role === 'edges' && column === 2 && keys.every((key) => key < 2);
  if (isThird && !header && holdsTimes(table, column)) return { ...info, nameIfNumeric: 'time' };
  const isWeight = isThird && !isWeightChosen && !header?.some((name) => /^weight$/i.test(name));
  return { ...info, nameIfNumeric: isWeight ? 'weight' : undefined };
}
