import { quoted } from '@/engine/core/words';
import { wordsOf } from '@/engine/formats/parsing/lines';
import { parseNumber } from '@/engine/formats/parsing/numbers';
import type { Graph } from '@/engine/store/graph';
import { type Item, isLandmark, lastEstimate } from '@/engine/toolkits/factors/item';
import { checkedGaussian, loadItems, unwritable } from '@/engine/toolkits/factors/load-items';
import { IDENTITY_POSE, VARIABLE_TYPES } from '@/engine/toolkits/factors/model';
import { EDGE_TAGS, OFFSET_TAG, VERTEX_TAGS } from './tags';

/** What a deviation may drift by on its way to information and back. */
const ROUNDING = 1e-15;

const tagOf = (tags: Map<string, string>, type: string) => [...tags].find(([, each]) => each === type)?.[0];

/** The words of the item's own line, if it came from one with this tag. */
function recordedWords({ record = '' }: Item, tag: string): string[] | undefined {
  const words = wordsOf(record.split(/[\n#]/, 1)[0]);
  return words[0] === tag ? words.slice(1) : undefined;
}

/** Each variable's number: the one in its id, unless another has that already. */
function numberVertices(variables: readonly Item[]): Map<string, string> {
  const numbers = new Map<string, string>();
  const taken = new Set<string>();
  const posesFirst = variables.toSorted((one, other) => Number(isLandmark(one)) - Number(isLandmark(other)));
  for (const { id } of posesFirst) {
    const own = /^[a-z]*(0|-?[1-9]\d*)$/i.exec(id)?.[1];
    if (own === undefined || taken.has(own)) continue;
    numbers.set(id, own);
    taken.add(own);
  }
  let next = 0;
  for (const { id } of variables) {
    while (taken.has(String(next))) next++;
    if (!numbers.has(id)) numbers.set(id, String(next++));
  }
  return numbers;
}

/** The item's record with only the words that have changed replaced, or else a new line. */
function lineOf(item: Item, tag: string, ids: string[], values: number[]): string {
  const recorded = recordedWords(item, tag);
  const wanted = [...ids, ...values];
  if (!recorded || recorded.length < wanted.length) return `${[tag, ...wanted].join(' ')}\n`;
  // The first word is the tag, at -1, which stays.
  let index = -2;
  const text = (item.record as string).replace(/[^\s#]+/g, (word) => {
    const value = wanted[++index];
    if (typeof value !== 'number') return value ?? word;
    const allowed = tag === 'BR' ? ROUNDING * Math.abs(value) : 0;
    return Math.abs(parseNumber(word) - value) <= allowed ? word : String(value);
  });
  return `${text}\n`;
}

/** A vertex or an edge of a type that Weft only carries. */
function foreignLine(item: Item, ids: string[]): string {
  if (recordedWords(item, item.type)) return lineOf(item, item.type, ids, []);
  throw unwritable(item.id, `g2o has no line for a ${item.kind} of type ${quoted(item.type)}`);
}

/** Edges imply the vertices that have no estimate. */
function vertexLine(item: Item, number: string, isImplied: boolean): string {
  const tag = tagOf(VERTEX_TAGS, item.type);
  if (!tag) return foreignLine(item, [number]);
  const size = VARIABLE_TYPES[item.type];
  const estimate = lastEstimate(item);
  if (!estimate && isImplied) return '';
  if (estimate && estimate.length !== size)
    throw unwritable(item.id, `a ${item.type} has ${size} coordinates`);
  return lineOf(item, tag, [number], estimate ?? IDENTITY_POSE.slice(0, size));
}

function edgeLine(item: Item, ids: string[], newOffset: string): string {
  const tag = tagOf(EDGE_TAGS, item.type);
  if (!tag) return foreignLine(item, ids);
  const { measurement, information } = checkedGaussian(item);
  if (tag === 'EDGE_SE3_PRIOR') ids.push(recordedWords(item, tag)?.[1] ?? newOffset);
  if (tag !== 'BR') return lineOf(item, tag, ids, [...measurement, ...information]);
  const [bearing, both, range] = information;
  if (both !== 0 || !(bearing > 0 && range > 0)) {
    throw unwritable(item.id, 'g2o gives bearing and range a standard deviation each, and no covariance');
  }
  return lineOf(item, tag, ids, [...measurement, 1 / Math.sqrt(bearing), 1 / Math.sqrt(range)]);
}

export async function* writeG2o(graph: Graph): AsyncGenerator<string> {
  const { variables, factors, preamble } = await loadItems(graph);
  const numbers = numberVertices(variables);
  const numberOf = (id: string) => numbers.get(id) as string;
  const head = preamble.g2o ?? [];
  const parameters = new Set(head.map((line) => wordsOf(line)[1]));
  let offset = 0;
  while (parameters.has(String(offset))) offset++;
  if (factors.some((item) => item.type === 'PriorPose3' && !recordedWords(item, 'EDGE_SE3_PRIOR'))) {
    head.push([OFFSET_TAG, offset, ...IDENTITY_POSE].join(' '));
  }
  const linked = new Set(factors.flatMap((item) => item.variables ?? []));
  yield head.map((line) => `${line}\n`).join('');
  yield variables.map((item) => vertexLine(item, numberOf(item.id), linked.has(item.id))).join('');
  yield variables.map(({ id, fixed }) => (fixed ? `FIX ${numberOf(id)}\n` : '')).join('');
  yield factors.map((item) => edgeLine(item, item.variables?.map(numberOf) ?? [], String(offset))).join('');
}
