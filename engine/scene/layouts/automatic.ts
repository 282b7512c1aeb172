/** The first picture, and the two layouts that it chooses between. */
import { forceLayout } from '@/engine/algorithms/layout/force';
import { countDistinct, givenLayout } from '@/engine/algorithms/layout/given';
import type { Points } from '@/engine/algorithms/layout/points';
import { InputError } from '@/engine/core/errors';
import type { Csr } from '@/engine/graph/csr';
import { seed } from '@/engine/operations/parameters';
import { defineKernel } from '@/engine/parallel/kernel';
import { fileColumn } from '@/engine/scene/style';
import type { ColumnInfo } from '@/engine/store/columns';
import { defineLayout, type LayoutContext } from './declaration';
import { numbersIn, shapeOf } from './inputs';
import { type Layout, layoutSchema } from './schema';
import { fromSuggestion, suggestedColumns } from './suggested';

/** The file's picture comes first with this many spots to a node. Some share one, as lines do a station. */
const ENOUGH_SPOTS = 2 / 3;

/** The file's `x` and `y`, or nothing. */
export function positionColumns<Column extends ColumnInfo>(columns: readonly Column[]): Column[] {
  const x = fileColumn(columns, 'x');
  const y = fileColumn(columns, 'y');
  return x && y ? [x, y] : [];
}

/** What a column asks the automatic layout to be. Positions come first. */
export function suggestedLayout(columns: readonly ColumnInfo[]): Layout | undefined {
  if (suggestedColumns(columns).length + positionColumns(columns).length > 0) return undefined;
  return layoutSchema.safeParse(columns.findLast(({ look }) => look?.layout)?.look?.layout).data;
}

const givenKernel = defineKernel('given layout', (input: { given: Points; graph: Csr; share: number }) => {
  const { given, graph, share } = input;
  return countDistinct(given) >= Math.max(2, share * given.x.length)
    ? givenLayout(given, graph, 1)
    : undefined;
});

/** The file's positions, if at least this share of the nodes have one of their own. */
async function fromFile(context: LayoutContext, share: number) {
  const [x, y] = positionColumns(context.graph.columns.nodes);
  if (!x) return undefined;
  const given = { x: await numbersIn(context.graph, x.name), y: await numbersIn(context.graph, y.name) };
  return context.compute.solo(givenKernel, { given, share, graph: (await shapeOf(context)).graph });
}

export const file = defineLayout({
  id: 'file',
  title: 'From the file',
  sentence: 'Puts each node where the file says.',
  parameters: {},
  objection: ({ columns }) =>
    positionColumns(columns.nodes).length > 0 ? undefined : 'The file gives its nodes no x and y.',
  async run(context) {
    const positions = await fromFile(context, 0);
    if (!positions) throw new InputError('The file puts all its nodes on one spot.');
    return positions;
  },
});

export const force = defineLayout({
  id: 'force',
  title: 'Force',
  sentence: 'Draws linked nodes together and communities apart, with nothing to tune.',
  parameters: { seed },
  run: async (context, settings) =>
    context.compute.solo(forceLayout, { ...(await shapeOf(context)), ...settings }),
});

export const auto = defineLayout({
  id: 'auto',
  title: 'Automatic',
  sentence: 'Takes the positions that a step found or the file gives, and Force if there are too few.',
  parameters: { seed },
  async run(context, settings) {
    const suggested = await fromSuggestion(context);
    if (suggested) return suggested;
    const given = await fromFile(context, ENOUGH_SPOTS);
    return given ? { ...given, kind: 'file' } : { ...(await force.run(context, settings)), kind: 'force' };
  },
});
