import type { ColumnType } from '@/engine/store/columns';
import type { AttributeInfo } from '@/engine/store/staging';

/** Names for an edge's two ends, the most telling first. */
const END_NAMES = [
  ['source', 'target'],
  ['from', 'to'],
  ['src', 'dst'],
  ['src', 'dest'],
  ['src', 'tgt'],
  ['src', 'trg'],
  ['src', 'target'],
  ['source', 'destination'],
  ['source', 'dest'],
  ['origin', 'destination'],
  ['origin', 'dest'],
  ['sender', 'receiver'],
  ['sender', 'recipient'],
  ['vertex1', 'vertex2'],
  ['node1', 'node2'],
  ['nodea', 'nodeb'],
  ['id1', 'id2'],
  ['start', 'end'],
  ['tail', 'head'],
  ['parent', 'child'],
  ['subject', 'object'],
  ['ego', 'alter'],
  ['quelle', 'ziel'],
  ['von', 'nach'],
  ['source', 'cible'],
  ['origen', 'destino'],
  ['origem', 'destino'],
  ['origine', 'destination'],
  ['origine', 'destinazione'],
  ['van', 'naar'],
];

/** Words that head a column of nodes far more often than they name a node. */
const HEADING_WORDS = new RegExp(
  `^(${[
    ...END_NAMES.flat(),
    'id|key|name|label|title|node|vertex|weight|value|count|type|group|category|relation|relationship',
    'person|people|friend|user|member|follower|followee|following|followed|actor|movie|film|author|coauthor',
    'paper|citing|cited|employee|manager|boss|supervisor|student|teacher|course|customer|product|item|company',
    'supplier|buyer|seller|caller|callee|gene|protein|city|country|airport|station|page|link|word|character',
    'department|dept|code|age|gender|sex|role|region|description|color|colour|class|status|email|url|date|score',
    'reportsto|investor|startup|donor|mentor|mentee|lender|borrower|importer|exporter|regulator|predator|prey',
    'team|player|winner|loser|package|dependency|neighbor|neighbour|contact|partner|account|entity|tag',
  ].join('|')})s?(id|name)?[12ab]?$`,
);

const TYPES: [RegExp, ColumnType][] = [
  [/^(int|long|short|byte)$/i, 'integer'],
  [/^(float|double)$/i, 'number'],
  [/^bool(ean)?$/i, 'boolean'],
  [/^(string|char|date|datetime|\w+\[\])$/i, 'text'],
];

/** Lower case, without punctuation, and without the name that Neo4j allows before a role. */
function plain(heading: string): string {
  const role = /:(start_id|end_id|id)(\(.*\))?$/i.exec(heading)?.[1];
  return (role ?? heading).toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

export const isHeadingWord = (cell: string): boolean => HEADING_WORDS.test(plain(cell));

/** The columns whose names say that they are an edge's source and target. */
export function findEnds(header: readonly string[]): number[] | undefined {
  const names = header.map(plain);
  const stems = names.map((name) => name.replace(/^node(?=\D{2})|(node|vertex)?(id|name)?$/g, ''));
  // Neo4j's own names outrank a property that happens to be called "start" or "source".
  for (const pair of [['startid', 'endid'], ...END_NAMES]) {
    for (const candidates of [names, stems]) {
      const ends = pair.map((name) => candidates.indexOf(name));
      if (!ends.includes(-1)) return ends;
    }
  }
  return undefined;
}

const wordsOf = (heading: string) =>
  heading
    .replace(/(\p{Ll})(\p{Lu})|(\p{L})(\d)/gu, '$1$3 $2$4')
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);

const TWIN_MARKS = ['1 2', '0 1', 'a b', 'i j', 'u v', 'x y'];

/** Whether two headings differ only as `drug_a` and `drug_b` or `Person 1` and `Person 2` do. */
export function areTwins(one: string, other: string): boolean {
  const [first, second] = [wordsOf(one), wordsOf(other)];
  const marks = first.flatMap((word, at) => (word === second[at] ? [] : `${word} ${second[at]}`));
  return first.length > 1 && first.length === second.length && TWIN_MARKS.includes(marks.join());
}

/** What two ends have, rather than what they are. */
const END_PROPERTIES =
  /\b(date|time|timestamp|at|year|day|port|lat|lon|lng|x|y|type|label|valid|pos|position|weight)\b/;

/** Ends named with the same other words, as `from_station` and `to_station`. */
export function findQualifiedEnds(header: readonly string[]): number[] | undefined {
  const phrases = header.map((heading) => wordsOf(heading).join(' '));
  for (const [from, to] of END_NAMES) {
    for (const [source, phrase] of phrases.entries()) {
      const words = phrase.split(' ');
      if (words.length < 2 || !words.includes(from) || END_PROPERTIES.test(phrase)) continue;
      const target = phrases.indexOf(words.map((word) => (word === from ? to : word)).join(' '));
      if (target >= 0) return [source, target];
    }
  }
  return undefined;
}

export function findId(header: readonly string[]): number | undefined {
  const names = header.map(plain);
  const marked = header.findIndex((heading) => /^~id$|:id(\(.*\))?$/i.test(heading));
  return [marked, names.indexOf('id'), names.indexOf('nodeid')].find((column) => column >= 0);
}

/** An attribute's name and type, out of Neo4j's and Gremlin's `age:int`, `:LABEL` and `~label`. */
export function describeHeading(heading: string): AttributeInfo {
  // Their labels say what kind of thing a node is, so they must not be taken for its name.
  if (/^(:LABEL|~label)$/.test(heading)) return { name: 'kind' };
  if (/^(:TYPE|~id)$/.test(heading)) return { name: heading.slice(1).toLowerCase() };
  const [, name, typeName = ''] = /^(.+):([\w[\]]+)(?:\((?:single|set)\))?$/.exec(heading) ?? [];
  const type = TYPES.find(([pattern]) => pattern.test(typeName))?.[1];
  return type ? { name, type } : { name: heading };
}
