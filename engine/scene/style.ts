import type { Channel } from '@/engine/operations/operation';
import { type ColumnInfo, isNumeric, type Side } from '@/engine/store/columns';
import { type GraphFacts, labelColumnOf } from '@/engine/store/graph';
import type { View } from './view';

/** A column that a step wrote, and the channel that shows it best. */
export interface StyledColumn {
  on: Side;
  name: string;
  show?: Channel;
}

/** The node column behind each channel; null where the channel is off. */
export type Style = Record<'size' | 'color' | 'label', ColumnInfo | null>;

/** Sizes a graph that has no scores yet. It is counted on the spot, so it has no column's name. */
export const DEGREE: ColumnInfo = { name: '', title: 'Degree', type: 'integer', origin: 'step' };

const ID: ColumnInfo = { name: 'id', title: 'id', type: 'text', origin: 'file' };

/** The column in which a file keeps one part of its own picture. */
export function fileColumn<Column extends ColumnInfo>(
  columns: readonly Column[],
  name: 'x' | 'y' | 'size' | 'color',
): Column | undefined {
  const suits = (column: Column) => (name === 'color' ? column.type === 'text' : isNumeric(column));
  return columns.find(
    (column) => column.origin === 'file' && column.name.toLowerCase() === name && suits(column),
  );
}

/** A choice whose column has gone, as when its step is switched off, counts as no choice. */
export function resolveStyle(
  facts: GraphFacts,
  styled: readonly StyledColumn[],
  choices: View['style'],
): Style {
  const columns = [ID, ...facts.columns.nodes];
  const resolve = (channel: keyof Style, candidates: ColumnInfo[], fallback: ColumnInfo | null) => {
    if (choices[channel] === null) return null;
    const named = (name?: string | null) => candidates.find((column) => column.name === name);
    const latest = styled.findLast(({ on, name, show }) => on === 'nodes' && show === channel && named(name));
    return named(choices[channel]) ?? named(latest?.name) ?? fallback;
  };
  return {
    size: resolve('size', columns.filter(isNumeric), fileColumn(columns, 'size') ?? DEGREE),
    color: resolve('color', columns, fileColumn(columns, 'color') ?? null),
    label: resolve('label', columns, labelColumnOf(columns) ?? ID),
  };
}
