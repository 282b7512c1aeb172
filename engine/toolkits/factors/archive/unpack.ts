/** Reads one variable or factor. Generations are told apart by their fields, since `_version` lags the release. */
import { InputError } from '@/engine/core/errors';
import { type Json, type JsonObject, plainText } from '@/engine/formats/json/value';
import { type Item, newItem } from '@/engine/toolkits/factors/item';
import { fromArchive } from './coordinates';
import { readGaussian } from './gaussian';
import { listOf, numbersOf, objectOf } from './json';

const SYNONYMS = new Map([
  ['ContinuousScalar', 'Scalar'],
  ['ContinuousEuclid{1}', 'Scalar'],
  ['Position{1}', 'Scalar'],
  ['LinearConditional', 'LinearRelative'],
]);

const wordsIn = (value: Json | undefined) => listOf(value).map((word) => plainText(word) ?? '');

/** Without its module, and without the arguments that the oldest archives print. */
function typeOf(fields: JsonObject): string {
  const [solverData] = objectOf(fields.get('solverDataDict')).values();
  const stated = ['variableType', 'softtype', 'fnctype', 'statekind', 'type']
    .map((name) => fields.get(name))
    .find(Boolean);
  const type = stated ?? objectOf(solverData).get('softtype');
  const text = plainText(type instanceof Map ? type.get('name') : type) ?? '';
  const name = text.split('(')[0].replace(/^[\w.]*\./, '');
  return SYNONYMS.get(name) ?? name;
}

/** In UTC, so that times sort as text. One without an offset is taken to be UTC. */
export function utcTime(text: string): string | undefined {
  const [, clock, zone = 'Z'] = /^(\d{4}-\d\d-\d\d[T ][\d:.]+)(Z|[+-]\d\d:\d\d)?$/.exec(text) ?? [];
  const ms = clock ? Date.parse(clock.replace(' ', 'T') + zone) : Number.NaN;
  return Number.isNaN(ms) ? undefined : new Date(ms).toISOString();
}

function metadataOf(fields: JsonObject): string | undefined {
  const packed = fields.get('metadata') ?? fields.get('smallData');
  if (typeof packed !== 'string' || fields.has('smallData')) return plainText(packed);
  try {
    return new TextDecoder().decode(Uint8Array.from(atob(packed), (character) => character.charCodeAt(0)));
  } catch {
    return packed;
  }
}

function estimatesOf(fields: JsonObject, isPose3: boolean): Item['estimates'] {
  const listed = listOf(fields.get('ppes')).map(
    (ppe) => [String(objectOf(ppe).get('solveKey')), ppe] as const,
  );
  const named = [...listed, ...objectOf(fields.get('ppeDict'))];
  const estimates: Item['estimates'] = new Map();
  for (const [name, ppe] of named) {
    const suggested = numbersOf(objectOf(ppe).get('suggested'));
    if (suggested) estimates.set(name, fromArchive(suggested, isPose3));
  }
  return estimates;
}

export function unpack(fields: JsonObject, kind: Item['kind'], place: string): Item {
  const id = plainText(fields.get('label'));
  if (!id) throw new InputError(`${place} has no label, so it is no ${kind}.`);
  const timestamp = plainText(fields.get('timestamp'));
  const item: Item = {
    ...newItem(id, kind, typeOf(fields)),
    tags: wordsIn(fields.get('tags')),
    timestamp: timestamp && (utcTime(timestamp) ?? timestamp),
    solvable: Math.trunc(numbersOf(fields.get('solvable'))?.[0] ?? 1),
    metadata: metadataOf(fields),
  };
  if (kind === 'variable') return { ...item, estimates: estimatesOf(fields, item.type === 'Pose3') };
  item.variables = wordsIn(fields.get('_variableOrderSymbols') ?? fields.get('variableorder'));
  const fnc = objectOf(fields.get('observation') ?? objectOf(fields.get('data')).get('fnc'));
  return { ...item, ...readGaussian(fnc, item) };
}
