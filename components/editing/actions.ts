/** Every edit that the workbench offers. Each rejects with a sentence for the user when it cannot be made. */

import { engine } from '@/components/state/engine';
import { isUnfinished, notify, useStore } from '@/components/state/store';
import { until } from '@/components/state/until';
import { rowNoun } from '@/components/tables/words';
import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import type { Change } from '@/engine/operations/changes';
import type { CellValue } from '@/engine/store/cells';
import { type ColumnInfo, KEY_NAMES, type Side } from '@/engine/store/columns';
import { pinsWith, type Spot } from './pins';
import { record, stepsBefore } from './record';

/** A row of the graph on screen. */
export interface Item {
  side: Side;
  row: number;
}

const facts = () => useStore.getState().snapshot?.facts;

function hasEveryStepRun(): boolean {
  const { recipe, outcomes } = useStore.getState();
  return !recipe?.steps.some((step) => isUnfinished(outcomes.get(step)));
}

/** An addition that shows nothing would look as if it had failed. */
async function recordAddition(side: Side, ...edit: Parameters<typeof record>): Promise<void> {
  const count = () => (side === 'nodes' ? facts()?.nodeCount : facts()?.edgeCount) ?? 0;
  const before = count();
  if (!record(...edit).isFiltered) return;
  void until(useStore, hasEveryStepRun).then(() => {
    const text = `The ${rowNoun(side)} was added, but a filter hides it.`;
    if (count() <= before) notify({ tone: 'info', text });
  });
}

/** With a `spot`, the node is pinned there. */
export async function addNode(id: string, spot?: Spot): Promise<void> {
  if (id === '') throw new InputError('Give the node an id.');
  const change: Change = ['add_nodes', id];
  const taken = await engine.ask('chosenNodes', { ids: [id], step: stepsBefore(change) });
  if (taken.length > 0) {
    const isShown = (await engine.ask('nodesWithIds', [id])).length > 0;
    const where = isShown ? '' : ', though a filter hides it';
    throw new InputError(`A node already has the id ${quoted(id)}${where}. Choose another.`);
  }
  await recordAddition('nodes', [change], { selection: [id], ...(spot && { pins: pinsWith([id], [spot]) }) });
}

export function addEdge(source: string, target: string): Promise<void> {
  return recordAddition('edges', [['add_edge', source, target]]);
}

export async function removeNodes(nodes: number[]): Promise<void> {
  const [first, ...others] = await engine.ask('idsOf', nodes);
  if (first !== undefined) record([['remove_nodes', first, ...others]]);
}

export async function keepOnly(nodes: number[]): Promise<void> {
  const [first, ...others] = await engine.ask('idsOf', nodes);
  record([['keep_nodes', first, ...others]]);
}

/** Which of several parallel edges this is depends on where the change goes, and that on its ends. */
async function changeToEdge(edge: number, make: (source: string, target: string) => Change): Promise<Change> {
  const { source, target } = await engine.ask('nameEdge', { edge });
  const change = make(source, target);
  const { nth } = await engine.ask('nameEdge', { edge, step: stepsBefore(change) });
  return nth > 1 ? ([...change, nth] as unknown[] as Change) : change;
}

export async function removeEdges(edges: number[]): Promise<void> {
  const changes: Change[] = [];
  // The last goes first, so that those before it keep their numbers.
  for (const edge of edges.toSorted((a, b) => b - a)) {
    changes.push(await changeToEdge(edge, (source, target) => ['remove_edge', source, target]));
  }
  if (changes.length > 0) record(changes);
}

export async function setCell({ side, row }: Item, column: ColumnInfo, value: CellValue): Promise<void> {
  const change: Change =
    side === 'nodes'
      ? ['set_node', (await engine.ask('idsOf', [row]))[0], column.name, value]
      : await changeToEdge(row, (source, target) => ['set_edge', source, target, column.name, value]);
  record([change]);
  if (column.origin === 'step') {
    notify({
      tone: 'info',
      text: `${column.title} is computed. Your value takes the place of the result here.`,
    });
  }
}

export async function tagNodes(nodes: number[], name: string, verb: 'tag' | 'untag'): Promise<void> {
  if (name === '') throw new InputError('Give the tag a name.');
  const column = facts()?.columns.nodes.find((other) => other.name.toLowerCase() === name.toLowerCase());
  if (KEY_NAMES.nodes.includes(name.toLowerCase()) || (column && column.type !== 'boolean')) {
    throw new InputError(`The column ${quoted(name)} holds other values. Choose another name for the tag.`);
  }
  if (verb === 'untag' && !column) throw new InputError(`There is no tag ${quoted(name)} to take off.`);
  const [first, ...others] = await engine.ask('idsOf', nodes);
  record([[verb, column?.name ?? name, first, ...others] as Change]);
}
