export interface Searchable {
  /** A second name, which counts as much as the title. */
  id?: string;
  title: string;
  /** The heading that it is listed under. */
  topic: string;
  /** Other words for it, the main ones first. */
  keywords?: string[];
  sentence?: string;
}

interface Match<Item> {
  item: Item;
  /** Whether every word fits, and by more than a mention in its sentence. */
  isClose: boolean;
}

/** In a typed question these say nothing of which item is meant. */
const FILLER = new Set(
  'a an and are do find from how i in is it me most my of show the there to what which who'.split(' '),
);

/** Enough for "brokers" to find "broker", and "splitting" "split". */
const stem = (word: string) =>
  word.length > 3 ? word.replace(/(ies|ing|[sy])$/, '').replace(/(.)\1$/, '$1') : word;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

function scoreWord(
  { id = '', title, keywords = [], topic, sentence = '' }: Searchable,
  word: string,
): number {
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
  return Math.max(asKeyword, asName) + 0.2 * asName + 4 * fit(topic) + 0.5 * fit(sentence);
}

/** Typed to the letter, a main keyword counts for a little more, and a phrase like "most connected" for much. */
function scorePhrases({ title, keywords = [] }: Searchable, words: string[]): number {
  const typed = ` ${words.join(' ')} `;
  if (words.length > 1 && ` ${wordsOf(title).join(' ')} `.startsWith(typed)) return 10;
  const isTyped = (keyword: string) => typed.includes(` ${keyword} `);
  if (keywords.some((keyword) => keyword.includes(' ') && isTyped(keyword))) return 10;
  return keywords.slice(0, 2).some(isTyped) ? 1 : 0;
}

/** The items that have most of the typed words, best first. With nothing typed, all of them. */
export function rank<Item extends Searchable>(items: readonly Item[], typed: string): Match<Item>[] {
  if (typed.trim() === '') return items.map((item) => ({ item, isClose: true }));
  const all = wordsOf(typed);
  const telling = all.filter((word) => !FILLER.has(word));
  const words = telling.length ? telling : all;
  const scored = items.map((item) => {
    const scores = words.map((word) => scoreWord(item, word));
    const isNamed = [item.title, item.id ?? ''].some((name) => wordsOf(name).join() === all.join());
    const score = scores.reduce((sum, part) => sum + part, isNamed ? 100 : scorePhrases(item, all));
    return { item, score, hits: scores.filter(Boolean).length };
  });
  const mostHits = Math.max(1, ...scored.map(({ hits }) => hits));
  return scored
    .filter(({ hits }) => hits === mostHits)
    .sort((a, b) => b.score - a.score)
    .map(({ item, score }) => ({ item, isClose: mostHits === words.length && score > 2 * words.length }));
}
