import { topRows } from '@/engine/algorithms/top';
import { lookInput } from '@/engine/recipe/look-input';
import { countDegrees } from '@/engine/scene/leaders';
import { DEGREE, resolveStyle } from '@/engine/scene/style';
import { type View, viewSchema } from '@/engine/scene/view';
import { isAmount } from '@/engine/store/amounts';
import { infoOf, isNumeric } from '@/engine/store/columns';
import { readLinks } from '@/engine/store/links';
import { highestRows, standingOf } from '@/engine/store/order';
import { readAt, readLabels } from '@/engine/store/rows';
import { searchNodes } from '@/engine/store/search';
import type { Current } from './current';
import { groupingsOf, groupNamesOf } from './group-names';

const LISTED = 8;
const SEARCH_RESULTS = 30;

/** A change of style starts no run, so each question brings the style with it. */
export interface Styled {
  style: View['style'];
}

export interface NamedNode {
  node: number;
  id: string;
  label: string;
  color?: string;
}

const inputFor = (current: Current, style: View['style']) =>
  lookInput(current.analysis, viewSchema.parse({ style }));

function shownColumns(current: Current, style: View['style']) {
  const { graph, styled } = inputFor(current, style);
  const { size, label } = resolveStyle(graph.facts(), styled, style);
  return {
    size: size && size !== DEGREE ? graph.column('nodes', size.name) : undefined,
    isSizedByDegree: size === DEGREE,
    label: label ? graph.column('nodes', label.name) : graph.labelColumn(),
  };
}

export async function swatchesOf(current: Current, style: View['style'], nodes: number[]): Promise<string[]> {
  return (await current.builder.colorsOf(inputFor(current, style), nodes)) ?? [];
}

export async function nameNodes(current: Current, { nodes, style }: Styled & { nodes: number[] }) {
  const { graph } = current.analysis;
  const [ids] = await readAt(graph, [graph.ids], nodes);
  const labels = await readLabels(graph, nodes, shownColumns(current, style).label);
  const colors = await swatchesOf(current, style, nodes);
  return nodes.map((node, index): NamedNode => {
    const id = ids[index] as string;
    return { node, id, label: labels[index], color: colors[index] };
  });
}

export async function search(current: Current, { text, style }: Styled & { text: string }) {
  const { label } = shownColumns(current, style);
  const { graph } = current.analysis;
  const nodes = await searchNodes(graph, graph.namingColumns(label), text, SEARCH_RESULTS);
  return { text, nodes: await nameNodes(current, { nodes, style }) };
}

async function bestConnected(current: Current, { style }: Styled) {
  const degrees = Float64Array.from(countDegrees(current.analysis.graph));
  const least = degrees.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  const nodes = topRows(degrees, LISTED).filter((node) => degrees[node] > least);
  const named = await nameNodes(current, { nodes, style });
  return { column: DEGREE, nodes: named.map((node) => ({ ...node, value: degrees[node.node] })) };
}

/** The nodes with the highest values in the column that sizes the picture. */
export async function leaders(current: Current, { style }: Styled) {
  const { graph } = current.analysis;
  const { size, isSizedByDegree } = shownColumns(current, style);
  if (isSizedByDegree) return bestConnected(current, { style });
  if (!size) return undefined;
  const nodes = await highestRows(graph, size, LISTED);
  const [values] = await readAt(graph, [size], nodes);
  const named = await nameNodes(current, { nodes, style });
  return { column: infoOf(size), nodes: named.map((node, index) => ({ ...node, value: values[index] })) };
}

export async function inspectNode(current: Current, { node, style }: Styled & { node: number }) {
  const { graph } = current.analysis;
  const { label } = shownColumns(current, style);
  const groupings = groupingsOf(current);
  const columns = graph.columns.nodes.filter((column) => column !== label || isNumeric(column));
  const values = await readAt(graph, columns, [node]);
  const groupNames = await groupNamesOf(current, [node]);
  const attributes = await Promise.all(
    columns.map(async (column, index) => {
      const [value] = values[index];
      const hasRank = value !== null && isAmount(column) && !groupings.includes(column.name);
      return {
        column: infoOf(column),
        value,
        groupName: value === null ? undefined : groupNames.get(column.name)?.[0],
        standing: hasRank ? await standingOf(graph, column, node) : undefined,
      };
    }),
  );
  const { strongest, ...links } = await readLinks(graph, node, LISTED);
  const nodes = [node, ...strongest.map((link) => link.node)];
  const [self, ...others] = await nameNodes(current, { nodes, style });
  return {
    ...self,
    ...links,
    attributes,
    strongest: others.map((other, i) => ({ ...other, ...strongest[i] })),
  };
}
