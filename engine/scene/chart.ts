import { type ColumnInfo, isNumeric, type Side } from '@/engine/store/columns';
import { type GraphFacts, labelColumnOf } from '@/engine/store/graph';
import type { ChartChoices } from './chart-schema';
import { DEGREE, type Style, type StyledColumn } from './style';

/** Node columns, likeliest first: the one that the picture shows, then results from the latest back. */
export interface LikelyColumns {
  scores: ColumnInfo[];
  groupings: ColumnInfo[];
}

export function likelyColumns(
  facts: GraphFacts,
  styled: readonly StyledColumn[],
  style: Style,
): LikelyColumns {
  const isFrom = (origin: ColumnInfo['origin']) => (column: ColumnInfo) => column.origin === origin;
  const { nodes } = facts.columns;
  const columns = [...nodes.filter(isFrom('step')).reverse(), ...nodes.filter(isFrom('file'))];
  const isGroupNumber = (column: ColumnInfo) =>
    styled.some(({ on, name, show }) => on === 'nodes' && name === column.name && show === 'color');
  const isCategory = (column: ColumnInfo) =>
    isGroupNumber(column) || (['text', 'boolean'].includes(column.type) && column !== labelColumnOf(nodes));
  const withFirst = (shown: ColumnInfo | null, list: ColumnInfo[]) =>
    list.toSorted((a, b) => Number(b.name === shown?.name) - Number(a.name === shown?.name));
  // A file's whole numbers may be codes for groups.
  const codes = nodes.filter((column) => column.type === 'integer' && column.origin === 'file');
  return {
    scores: withFirst(
      style.size,
      columns.filter((column) => isNumeric(column) && !isGroupNumber(column)),
    ),
    groupings: withFirst(style.color, [...columns.filter(isCategory), ...codes]),
  };
}

/** A chart with every choice made. */
export interface Chart extends Required<Pick<ChartChoices, 'kind' | 'logX' | 'logY' | 'cumulative'>> {
  on: Side;
  x: ColumnInfo;
  y: ColumnInfo;
  group?: ColumnInfo;
}

export function resolveChart(
  facts: GraphFacts,
  { scores, groupings }: LikelyColumns,
  choices: ChartChoices,
): Chart {
  const { kind, logX = false, logY = false, cumulative = false } = choices;
  const named = (columns: ColumnInfo[], name?: string) => columns.find((column) => column.name === name);
  const isOfEdges = kind === 'distribution' && choices.on === 'edges';
  const ofEdges = isOfEdges ? named(facts.columns.edges.filter(isNumeric), choices.x) : undefined;
  const quantities = [...scores, DEGREE];
  const x = ofEdges ?? named(quantities, choices.x) ?? DEGREE;
  const y = named(quantities, choices.y) ?? quantities.find(({ name }) => name !== x.name) ?? DEGREE;
  const group = named(groupings, choices.group) ?? groupings.at(0);
  return { kind, on: ofEdges ? 'edges' : 'nodes', x, y, group, logX, logY, cumulative };
}
