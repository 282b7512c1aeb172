import type { Channel } from '@/engine/operations/operation';
import { type ColumnInfo, isNumeric, type Side } from '@/engine/store/columns';
import { type GraphFacts, labelColumnOf } from '@/engine/store/graph';
import type { View } from './view';

/** A column that a step wrote, and the channel that shows it best. */
export interface StyledColumn {
  on: Side;
  name: string;
  show?: Channel;
  /** Its step's place in the recipe. */
  step?: number;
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

const hasFileColors = ({ origin, look }: ColumnInfo) => origin === 'file' && look?.colors !== undefined;

const shownAs = (styled: readonly StyledColumn[], side: Side, channel: string) =>
  styled.filter(({ on, show }) => on === side && (show === 'shade' ? 'color' : show) === channel);

/** A choice whose column has gone, as when its step is switched off, counts as no choice. */
function resolveChannel(
  choice: string | null | undefined,
  candidates: ColumnInfo[],
  results: StyledColumn[],
  fallback: ColumnInfo | null = null,
): ColumnInfo | null {
  if (choice === null) return null;
  const named = (name?: string) => candidates.find((column) => column.name === name);
  return named(choice) ?? named(results.findLast(({ name }) => named(name))?.name) ?? fallback;
}

export function resolveStyle(
  facts: GraphFacts,
  styled: readonly StyledColumn[],
  choices: View['style'],
): Style {
  const columns = [ID, ...facts.columns.nodes];
  const resolve = (channel: keyof Style, candidates: ColumnInfo[], fallback?: ColumnInfo) =>
    resolveChannel(choices[channel], candidates, shownAs(styled, 'nodes', channel), fallback);
  return {
    size: resolve('size', columns.filter(isNumeric), fileColumn(columns, 'size') ?? DEGREE),
    color: resolve('color', columns, columns.findLast(hasFileColors) ?? fileColumn(columns, 'color')),
    label: resolve('label', columns, labelColumnOf(columns) ?? ID),
  };
}

/** The edge column behind each channel; null where the channel is off. */
export type EdgeStyle = Record<'edgeSize' | 'edgeColor' | 'edgeLabel', ColumnInfo | null>;

export function resolveEdgeStyle(
  { columns }: GraphFacts,
  styled: readonly StyledColumn[],
  choices: View['style'],
): EdgeStyle {
  return {
    edgeSize: resolveChannel(
      choices.edgeSize,
      columns.edges.filter(isNumeric),
      shownAs(styled, 'edges', 'size'),
    ),
    edgeColor: resolveChannel(choices.edgeColor, columns.edges, shownAs(styled, 'edges', 'color')),
    edgeLabel: resolveChannel(choices.edgeLabel, columns.edges, []),
  };
}

/** The columns in which one step marks what it found. */
export interface Highlight {
  title: string;
  step?: number;
  nodes?: ColumnInfo;
  edges?: ColumnInfo;
}

/** Left to itself, a highlight lasts until a later step styles the picture, which it would otherwise veil. */
export function resolveHighlight(
  { columns }: GraphFacts,
  styled: readonly StyledColumn[],
  { highlight: choice }: View['style'],
): Highlight | undefined {
  if (choice === null) return undefined;
  const marks = styled.filter(({ show }) => show === 'highlight');
  const { step } = marks.findLast(({ name }) => name === choice) ?? styled.findLast(({ show }) => show) ?? {};
  const markOn = (side: Side) =>
    columns[side].find((column) =>
      marks.some((mark) => mark.step === step && mark.on === side && mark.name === column.name),
    );
  const [nodes, edges] = [markOn('nodes'), markOn('edges')];
  const named = nodes ?? edges;
  return named && { title: named.title, step, nodes, edges };
}
