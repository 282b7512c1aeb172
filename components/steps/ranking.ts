import type { OperationInfo } from '@/engine/operations/describe';
import { CATEGORIES } from '@/engine/operations/operation';

/** In a typed question these say nothing of which step is meant. */
const FILLER = new Set(
  'a an and are do find from how i in is it me most my of show the there to what which who'.split(' '),
);

/** Enough for "brokers" to find "broker", and "splitting" "split". */
const stem = (word: string) =>
  word.length > 3 ? word.replace(/(ies|ing|[sy])$/, '').replace(/(.)\1$/, '$1') : word;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

function scoreWord({ id, title, keywords, category, sentence }: OperationInfo, word: string): number {
  const root = stem(word);
  const fit = (text: string) => {
    const words = wordsOf(text);
    if (words.some((other) => stem(other) === root)) return 1;
    return words.some((other) => other.startsWith(root)) ? 0.6 : 0;
  };
  // A declaration's first keywords are what it is mainly for.
  const asKeyword = Math.max(
    0,
    ...keywords.map(
      (keyword, place) => (fit(keyword) * (6 + 2 / (1 + place))) / wordsOf(keyword).length ** 0.3,
    ),
  );
  const asName = 6 * fit(`${title} ${id}`);
  return Math.max(asKeyword, asName) + 0.2 * asName + 4 * fit(CATEGORIES[category]) + 0.5 * fit(sentence);
}

/** The operations that have most of the typed words, best first. With nothing typed, all of them. */
export function rankOperations(operations: readonly OperationInfo[], typed: string): OperationInfo[] {
  const all = wordsOf(typed);
  const telling = all.filter((word) => !FILLER.has(word));
  const words = telling.length ? telling : all;
  if (words.length === 0) return [...operations];
  const scored = operations.map((info) => {
    const scores = words.map((word) => scoreWord(info, word));
    const isNamed = [info.title, info.id].some((name) => wordsOf(name).join() === all.join());
    const score = scores.reduce((sum, part) => sum + part, isNamed ? 100 : 0);
    return { info, score, hits: scores.filter(Boolean).length };
  });
  const mostHits = Math.max(1, ...scored.map(({ hits }) => hits));
  return scored
    .filter(({ hits }) => hits === mostHits)
    .sort((a, b) => b.score - a.score)
    .map(({ info }) => info);
}
