import { sum } from '@/engine/algorithms/sums';
import { topRows } from '@/engine/algorithms/top';
import { InputError } from '@/engine/core/errors';
import { countOf } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { unsettled } from '@/engine/toolkits/learning/fitting';
import { ldaKernel } from '@/engine/toolkits/learning/kernels';
import { refuseIfTooLarge } from '@/engine/toolkits/learning/limits';
import { readEnds } from '@/engine/toolkits/learning/two-mode';
import type { Corpus, Settings } from './lda';

interface Arguments extends Settings {
  weight?: string;
  top: number;
  side?: string;
  swap: boolean;
}

const MOST_OCCURRENCES = 1e15;

async function readCorpus(context: StepContext, given: Arguments): Promise<Corpus> {
  const { nodeCount, edgeCount } = context.topology;
  refuseIfTooLarge(Math.max(nodeCount, edgeCount) * given.k, 'Edges or nodes times topics');
  const [documents, words] = await readEnds(context, given);
  const counts = (await context.amounts('edges', given.weight)) ?? new Float64Array(edgeCount).fill(1);
  if (!counts.some((count) => count > 0))
    throw new InputError('No document has any word, so there are no topics to find.');
  if (counts.some((count) => count > MOST_OCCURRENCES))
    throw new InputError('A word count may be 1e15 at most.');
  return { nodeCount, documents, words, counts };
}

/** `order` lists the kernel's topics as users number them. A node without occurrences has no values. */
function describeNodes(byNode: Float64Array, order: number[]) {
  const nodeCount = byNode.length / order.length;
  const topics = new Float64Array(nodeCount).fill(Number.NaN);
  const shares = topics.slice();
  const mixes = new Array<string | null>(nodeCount).fill(null);
  for (let node = 0; node < nodeCount; node++) {
    const amounts = order.map((topic) => byNode[node * order.length + topic]);
    const total = sum(amounts);
    if (total === 0) continue;
    [topics[node]] = topRows(amounts, 1);
    shares[node] = amounts[topics[node]] / total;
    mixes[node] = JSON.stringify(amounts.map((amount) => Number((amount / total).toFixed(4))));
  }
  return { topics, topic_share: shares, topic_mix: mixes };
}

export async function runTopics(context: StepContext, given: Arguments) {
  const { k, top } = given;
  const corpus = await readCorpus(context, given);
  const fit = await context.compute.solo(ldaKernel, { corpus, settings: given });
  const { byNode, totals, perplexity, iterations } = fit;
  if (!fit.converged) context.warn(unsettled('topics', iterations));

  const order = topRows(totals, k);
  const columns = describeNodes(byNode, order);
  const [documents, words] = [corpus.documents, corpus.words].map((ends) => [...new Set(ends)]);
  const topWords = order.map((topic) =>
    topRows(
      words.map((word) => byNode[word * k + topic]),
      top,
    ).map((place) => words[place]),
  );
  const occurrences = sum(totals);
  const ids = await context.ids(topWords.flat());
  const listed = topWords[0].length;
  const table = order.map((topic, number) => ({
    topic: number,
    share: totals[topic] / occurrences,
    documents: documents.filter((document) => columns.topics[document] === number).length,
    words: ids.slice(number * listed, (number + 1) * listed),
  }));
  const leading = await context.labels(topWords[0].slice(0, 3));
  return {
    finding: `${countOf(k, 'topic')} in ${countOf(documents.length, 'document')}. The largest: ${leading.join(', ')}`,
    summary: { topics: k, documents: documents.length, words: words.length, perplexity, iterations },
    columns,
    table,
  };
}
