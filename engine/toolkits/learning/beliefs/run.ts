import { topRows } from '@/engine/algorithms/top';
import { InputError } from '@/engine/core/errors';
import { countOf, formatNumber, freeName, quoted } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import type { NewColumn } from '@/engine/store/columns';
import { unsettled } from '@/engine/toolkits/learning/fitting';
import { sumProductKernel } from '@/engine/toolkits/learning/kernels';
import { refuseIfTooLarge } from '@/engine/toolkits/learning/limits';
import type { Settings } from './sum-product';

const MOST_LABELS = 100;
const TIED_WITHIN = 1e-9;

/** The labels in order of first appearance, the first node that has each, and each node's label or -1. */
async function readKnown(context: StepContext, name: string) {
  const numbers = new Map<string, number>();
  const examples: number[] = [];
  const known = Int32Array.from(await context.values(name), (value, node) => {
    const label = String(value ?? '');
    if (label === '') return -1;
    if (!numbers.has(label)) numbers.set(label, examples.push(node) - 1);
    return numbers.get(label) as number;
  });
  if (numbers.size < 2 || numbers.size > MOST_LABELS) {
    throw new InputError(
      `Belief propagation chooses among 2 to ${MOST_LABELS} labels, but column ${quoted(name)} has ${formatNumber(numbers.size)}.`,
    );
  }
  if (!known.includes(-1))
    context.warn(`Every node has a value in ${quoted(name)}, so there is nothing to infer.`);
  return { labels: [...numbers.keys()], examples, known };
}

function probabilityColumns(probabilities: Float64Array, labels: string[]): NewColumn[] {
  const names: string[] = [];
  return labels.map((label, number) => {
    // Labels may differ in letter case alone, which columns may not.
    names.push(freeName(`p_${label}`, names));
    const values = new Float64Array(probabilities.length / labels.length).map(
      (_, node) => probabilities[node * labels.length + number],
    );
    return { name: names[number], title: `Probability of ${label}`, origin: 'step', values };
  });
}

export async function runBeliefs(context: StepContext, given: Settings & { label: string; weight?: string }) {
  const { nodeCount, edgeCount } = context.topology;
  const { labels, examples, known } = await readKnown(context, given.label);
  const labelCount = labels.length;
  refuseIfTooLarge(Math.max(nodeCount, 2 * edgeCount) * labelCount, 'Nodes, or ends of edges, times labels');
  const evidence = { arcs: await context.arcsWeightedBy('both', given.weight), known, labelCount };
  const { probabilities, iterations, converged } = await context.compute.solo(sumProductKernel, {
    evidence,
    settings: given,
  });
  if (!converged) {
    context.warn(unsettled('beliefs', iterations, 'Raise damping, or bring affinity nearer to 1.'));
  }

  const confidence = new Float64Array(nodeCount);
  const picks = known.map((_, node) => {
    const own = probabilities.subarray(node * labelCount, (node + 1) * labelCount);
    const [best, second] = topRows(own, 2);
    confidence[node] = own[best];
    return own[best] - own[second] > TIED_WITHIN ? examples[best] : -1;
  });
  const [knownCount, decided] = [known, picks].map(
    (numbers) => numbers.filter((number) => number >= 0).length,
  );
  const undecided = nodeCount - decided;
  const leftOpen = undecided > 0 ? `, and left ${formatNumber(undecided)} undecided` : '';
  const likeliest = await context.picked(given.label, picks);
  const named = {
    ...likeliest,
    name: 'belief_propagation',
    title: 'Likeliest label',
    origin: 'step' as const,
  };
  return {
    finding: `Labelled ${countOf(decided - knownCount, 'node')} from ${formatNumber(knownCount)} known${leftOpen}`,
    summary: { labels: labelCount, known: knownCount, undecided, iterations },
    columns: { confidence },
    stored: {
      nodes: [named, ...(await context.store.addColumns(probabilityColumns(probabilities, labels)))],
    },
  };
}
