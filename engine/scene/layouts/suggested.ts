/** The positions that a format or a step marks as such, in its columns' looks. */
import { positionsOf } from '@/engine/algorithms/layout/force';
import { countDistinct, followedLayout } from '@/engine/algorithms/layout/given';
import { boxAround, type Points } from '@/engine/algorithms/layout/points';
import type { Csr, EdgeList } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import type { ColumnInfo, ColumnLook } from '@/engine/store/columns';
import type { Arrangement, LayoutContext } from './declaration';
import { numbersIn, shapeOf } from './inputs';

/** The last `x` and `y`, and then those of before if they were written with them. Empty without the first two. */
export function suggestedColumns<Column extends ColumnInfo>(columns: readonly Column[]): Column[] {
  const last = (position: ColumnLook['position']) =>
    columns.findLast(({ look }) => look?.position === position);
  const [x, y, xBefore, yBefore] = [last('x'), last('y'), last('x before'), last('y before')];
  if (!x || !y) return [];
  return xBefore && yBefore && xBefore.origin === x.origin ? [x, y, xBefore, yBefore] : [x, y];
}

/** Enough to show a shape, and few enough to redraw as the camera moves. */
const MOST_LINES = 30_000;

function linesAlong({ sources, targets }: EdgeList, { x, y }: Points): Float32Array[] {
  return Array.from(sources.subarray(0, MOST_LINES), (from, edge) =>
    Float32Array.of(x[from], y[from], x[targets[edge]], y[targets[edge]]),
  ).filter((line) => line.every(Number.isFinite));
}

interface Suggestion {
  given: Points;
  earlier?: Points;
  graph: Csr;
  edges: EdgeList;
}

const suggestedKernel = defineKernel(
  'suggested layout',
  ({ given, earlier, graph, edges }: Suggestion): Arrangement | undefined => {
    if (countDistinct(given) < 2) return undefined;
    const { now, before } = followedLayout(given, earlier, graph);
    if (!before?.x.some(Number.isFinite)) return positionsOf(now);
    const { left, bottom, width, height } = boxAround(before);
    return {
      ...positionsOf(now),
      backdrop: { lines: linesAlong(edges, before), captions: [], title: 'Faint lines: before' },
      corners: [
        { x: left, y: bottom },
        { x: left + width, y: bottom + height },
      ],
    };
  },
);

export async function fromSuggestion(context: LayoutContext): Promise<Arrangement | undefined> {
  const { graph, compute } = context;
  const columns = suggestedColumns(graph.columns.nodes);
  if (columns.length === 0) return undefined;
  const [x, y, xBefore, yBefore] = await Promise.all(columns.map(({ name }) => numbersIn(graph, name)));
  return compute.solo(suggestedKernel, {
    given: { x, y },
    earlier: xBefore && { x: xBefore, y: yBefore },
    graph: (await shapeOf(context)).graph,
    edges: graph.topology.edges,
  });
}
