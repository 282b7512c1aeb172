import { spreadLabels } from '@/engine/algorithms/community/attribute-propagation';
import { mean } from '@/engine/algorithms/sums';
import { InputError } from '@/engine/core/errors';
import { countOf, formatNumber, quoted } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';
import { column, flag, integer } from '@/engine/operations/parameters';
import type { Value } from '@/engine/store/database';
import { countSeveral, listColumn } from './lists';

const MOST_LABELS = 20_000_000;
const MOST_CHARACTERS = 200_000_000;

/** Numbers by size, and text by code point, which `<` gets wrong beyond U+FFFF. */
function compareLabels(one: Value, other: Value): number {
  if (typeof one !== 'string' || typeof other !== 'string') return Number(one) - Number(other);
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  return (one.codePointAt(at) ?? -1) - (other.codePointAt(at) ?? -1);
}

/** The distinct labels in order, and a row per node with the numbers of its own. */
function numberLabels(values: Value[]) {
  const offsets = new Int32Array(values.length + 1);
  const held: Value[] = [];
  for (const [node, value] of values.entries()) {
    for (const label of Array.isArray(value) ? value : [value]) {
      if (label !== null && label !== '') held.push(label);
    }
    offsets[node + 1] = held.length;
  }
  const labels = [...new Set(held)].sort(compareLabels);
  const numbers = new Map(labels.map((label, number) => [label, number]));
  return {
    labels,
    own: { offsets, targets: Int32Array.from(held, (label) => numbers.get(label) as number) },
  };
}

/** JSON has no word for infinity, but reads a number this large as one. */
const spell = (label: Value) =>
  typeof label === 'number' ? String(label).replace('Infinity', '1e999') : JSON.stringify(label);

export const attributePropagation = defineOperation({
  id: 'attribute_propagation',
  title: 'Attribute propagation',
  sentence: 'Lets the values of a column flow along the links, and lists those that reach each node.',
  category: 'community',
  keywords: ['spread', 'inherit', 'taint', 'lineage', 'upstream', 'downstream', 'tags', 'reach'],
  parameters: {
    attribute: column({ on: 'nodes', label: 'Values', help: 'The column whose values spread.' }),
    backwards: flag({
      label: 'Against the arrows',
      help: 'Spread from the target of each edge to its source.',
    }).default(false),
    iterations: integer({
      label: 'Most hops',
      help: 'How far a value travels. Without a limit, as far as the links lead.',
      min: 0,
    }).optional(),
  },
  outputs: { attribute_propagation: { title: 'Values that reach it', type: 'list', show: 'color' } },
  reference: {
    formula:
      'The sorted list of the distinct values of the nodes that can reach v within `iterations` hops, its own included. A missing or empty value gives none, and a list gives several. The summary gives the number of distinct `labels`.',
    cost: `A breadth-first search per value: O(n + m) each at most. All lists together hold at most ${formatNumber(MOST_LABELS)} values, and fewer if those are long.`,
  },
  async run(context, { attribute, backwards, iterations: hops = Number.POSITIVE_INFINITY }) {
    const { labels, own } = numberLabels(await context.values(attribute));
    const spelled = labels.map(spell);
    const most = Math.min(
      MOST_LABELS,
      Math.floor(MOST_CHARACTERS / mean(spelled.map((text) => text.length))),
    );
    const arcs = await context.arcs(backwards ? 'in' : 'out');
    const lists = await context.compute.solo(spreadLabels, {
      arcs,
      own,
      labelCount: labels.length,
      hops,
      most,
    });
    if (!lists) {
      throw new InputError(
        `Spreading ${quoted(attribute)} would list more than ${formatNumber(most)} values in all. Choose a column with fewer different values, or limit the hops (iterations).`,
      );
    }
    return {
      columns: { attribute_propagation: listColumn(lists, (label) => spelled[label]) },
      summary: { labels: labels.length },
      finding: `${countOf(labels.length, 'value')} spread, ${countOf(countSeveral(lists), 'node')} reached by more than one`,
    };
  },
});
