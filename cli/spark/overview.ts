/** A bundle that stands for a graph of any size: its groups, with the top nodes tied to theirs. */

import { countOf, formatNumber, freeName } from '@/engine/core/words';
import { findOperation } from '@/engine/operations/catalogue';
import { writeBundle } from '@/engine/recipe/bundle';
import { MAX_TITLE_LENGTH, newRecipe, type Recipe, type Step } from '@/engine/recipe/recipe';
import type { Row } from '@/engine/store/database';
import type { Pieces } from '@/node/finished-run';
import { hashOf } from '@/node/hash';
import type { OnProgress, SparkRun, SparkSession } from './session';

/** A few rounds give groups that are good enough to look at. */
const GROUPING: Step = {
  op: 'label_propagation',
  params: { iterations: 5, undirected: true },
  enabled: true,
};
const SCORING: Step = { op: 'degree', params: {}, enabled: true };
const OWN_COLUMNS = ['id', 'label', 'kind', 'group', 'members'];

/** What `cluster/weft_cluster/overview.py` gives. A node is JSON, with its `key`, `label` and fields. */
interface Overview {
  /** Users' name for each field. */
  names: Record<string, string>;
  groups: { group: number; members: number; leader: string; isRest: boolean }[];
  links: { source: number; target: number; weight: number }[];
  top: { group: number; node: string }[];
}

/** The latest result that suits a channel. Results from before a `coarsen` belong to other nodes. */
function latestColumn({ report, columns }: SparkRun, channel: 'color' | 'size'): string | undefined {
  for (let index = report.steps.length - 1; index >= 0; index--) {
    const { op } = report.steps[index];
    if (op === 'coarsen') return channel === 'color' ? 'id' : columns[index][0];
    if (findOperation(op).outputs?.[op]?.show === channel) return columns[index][0];
  }
  return undefined;
}

function graphOf({ names, groups, links, top }: Overview, directed: boolean) {
  const taken = [...OWN_COLUMNS];
  const fields = Object.entries(names).filter(([, name]) => name.toLowerCase() !== 'label');
  for (const [, name] of fields) taken.push(freeName(name, taken));
  function nodeRow(json: string, kind: string): Row {
    const node = JSON.parse(json);
    const values = fields.map(([field], at) => [taken[OWN_COLUMNS.length + at], node[field] ?? null]);
    return { id: node.key, label: node.label, kind, members: 1, ...Object.fromEntries(values) };
  }

  const nodeIds = [...top.map(({ node }) => node), ...groups.map(({ leader }) => leader)].map(
    (node) => JSON.parse(node).key,
  );
  const groupRows = groups.map(({ group, members, leader, isRest }): Row => {
    // A group of one is that node.
    const node = nodeRow(leader, 'node');
    if (members === 1) return { ...node, group: node.label };
    const label = isRest ? 'Smaller groups' : `${node.label} and ${formatNumber(members - 1)} more`;
    return { id: freeName(`group ${group + 1}`, nodeIds), label, kind: 'group', members, group: label };
  });
  const members = top
    .filter(({ group }) => groups[group].members > 1)
    .map(({ group, node }) => ({ row: nodeRow(node, 'top node'), home: groupRows[group] }));
  const idOf = (group: number) => groupRows[group].id;
  return {
    directed,
    nodes: [...groupRows, ...members.map(({ row, home }) => ({ ...row, group: home.group }))],
    links: [
      ...links.map(({ source, target, weight }) => ({
        source: idOf(source),
        target: idOf(target),
        kind: 'edges',
        weight,
      })),
      ...members.map(({ row, home }) => ({ source: row.id, target: home.id, kind: 'member of', weight: 1 })),
    ],
  };
}

/** It may add columns to the session's graph, so it comes after every other output. */
export async function* overviewBundle(
  session: SparkSession,
  recipe: Recipe,
  run: SparkRun,
  onProgress: OnProgress,
): Pieces {
  const columnOf = async (step: Step) => (await session.step(step, onProgress)).columns[0];
  const groups = latestColumn(run, 'color') ?? (await columnOf(GROUPING));
  const score = latestColumn(run, 'size') ?? (await columnOf(SCORING));
  const overview = await session.driver.ask<Overview>('overview', { groups, score });
  const { nodes, edges, directed } = run.report.graph;
  const blob = new Blob([JSON.stringify(graphOf(overview, directed))]);
  const name = recipe.title ?? recipe.sources[0].name;
  const title = `Overview of ${countOf(nodes, 'node')} and ${countOf(edges, 'edge')}: ${name}`;
  const isCoarsened = groups === 'id' && overview.groups.every(({ isRest }) => !isRest);
  const shown = newRecipe({
    title: title.slice(0, MAX_TITLE_LENGTH),
    sources: [{ name: 'overview.json', sha256: await hashOf(blob), size: blob.size }],
    view: {
      style: { size: isCoarsened ? score : 'members', color: 'group', label: 'label', edgeSize: 'weight' },
    },
  });
  yield* writeBundle(shown, async () => blob);
}
