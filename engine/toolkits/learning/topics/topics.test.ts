import { expect, test } from 'vitest';
import { Random } from '@/engine/core/random';
import { graphOf, range, total } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const run = await openOperations();
const [DOCUMENTS, TOPICS, WORDS_EACH, LENGTH] = [100, 5, 10, 40];

/** A document takes three quarters of its words from its own topic, and the rest from one other. */
function plantedCorpus(seed) {
  const random = new Random(seed);
  const edges = range(DOCUMENTS).flatMap((document) => {
    const second = (document + 1 + random.below(TOPICS - 1)) % TOPICS;
    const counts = new Map();
    for (const place of range(LENGTH)) {
      const word =
        DOCUMENTS + (place % 4 ? document % TOPICS : second) * WORDS_EACH + random.below(WORDS_EACH);
      counts.set(word, (counts.get(word) ?? 0) + 1);
    }
    return [...counts].map(([word, count]) => [document, word, count]);
  });
  return graphOf(DOCUMENTS + TOPICS * WORDS_EACH + 1, edges);
}

test.each([1, 2, 3])('recovers planted topics and mixtures, with seed %i', async (seed) => {
  const { nodes, table, summary } = await run(plantedCorpus(seed), `topics k=5 weight=w top=10 seed=${seed}`);
  const found = range(TOPICS).map((document) => nodes[document].topics);
  expect(found.toSorted()).toEqual(range(TOPICS));
  nodes.slice(0, DOCUMENTS).forEach((node, document) => {
    expect(node.topics).toBe(found[document % TOPICS]);
    expect(node.topic_share).toBeCloseTo(0.75, 1);
    expect(total(node.topic_mix)).toBeCloseTo(1, 3);
  });
  found.forEach((topic, planted) => {
    const words = range(WORDS_EACH).map((word) => String(DOCUMENTS + planted * WORDS_EACH + word));
    expect(table[topic].words.toSorted()).toEqual(words);
    expect(table[topic].documents).toBe(DOCUMENTS / TOPICS);
  });
  // That of the model that made the words.
  expect(summary.perplexity / (WORDS_EACH / (0.75 ** 0.75 * 0.25 ** 0.25))).toBeCloseTo(1, 1);
  expect(nodes.at(-1).topics).toBeNull();
});

test('refuses a graph without words, and one too large', async () => {
  await expect(run(graphOf(2, [[0, 1, 0]]), 'topics weight=w')).rejects.toThrow('No document has any word');
  await expect(run(graphOf(100_001, []), 'topics k=1000')).rejects.toThrow('100,000,000 at most');
});
