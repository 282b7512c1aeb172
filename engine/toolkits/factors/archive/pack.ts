/** Writes one variable or factor: its own record, with only what has changed replaced. */
import { quoted } from '@/engine/core/words';
import { type Json, type JsonObject, jsonText } from '@/engine/formats/json/value';
import { type Item, isSame } from '@/engine/toolkits/factors/item';
import { unwritable } from '@/engine/toolkits/factors/load-items';
import { VARIABLE_TYPES } from '@/engine/toolkits/factors/model';
import { blankRecord, juliaType, VERSION } from './blank';
import { toArchive } from './coordinates';
import { writeGaussian } from './gaussian';
import { listOf, objectOf, opened, toJson } from './json';
import { unpack, utcTime } from './unpack';

/** Inside a string if the value before it was. */
function setNested(fields: JsonObject, name: string, value: Json): void {
  fields.set(name, typeof fields.get(name) === 'string' ? jsonText(value) : value);
}

function setTimestamp(fields: JsonObject, { id, timestamp = '' }: Item): void {
  const time = utcTime(timestamp);
  if (!time) throw unwritable(id, `its timestamp ${quoted(timestamp)} is not like 2024-05-31T13:30:00Z`);
  const hadOffset = /(Z|[+-]\d\d:\d\d)$/.test(String(fields.get('timestamp')));
  fields.set('timestamp', time.replace('Z', hadOffset ? '+00:00' : ''));
}

function setMetadata(fields: JsonObject, { id, metadata = '{}' }: Item): void {
  if (!(opened(metadata) instanceof Map)) throw unwritable(id, 'its metadata must be a JSON object');
  const bytes = Array.from(new TextEncoder().encode(metadata), (byte) => String.fromCharCode(byte));
  if (fields.has('smallData')) fields.set('smallData', metadata);
  else fields.set('metadata', btoa(bytes.join('')));
}

/** Without coordinates, the estimate is removed. */
function setEstimate(fields: JsonObject, solveKey: string, coordinates?: number[]): void {
  const point = { solveKey, suggested: coordinates, max: coordinates, mean: coordinates };
  const over = (old: Json | undefined, blank: object) =>
    new Map([...objectOf(old ?? toJson({ ...point, ...blank })), ...objectOf(toJson(point))]);
  if (fields.has('ppeDict')) {
    const named = objectOf(fields.get('ppeDict'));
    const blank = { lastUpdatedTimestamp: '1970-01-01T00:00:00.0' };
    if (coordinates) named.set(solveKey, over(named.get(solveKey), blank));
    else named.delete(solveKey);
    setNested(fields, 'ppeDict', named);
    return;
  }
  const ppes = listOf(fields.get('ppes'));
  const at = ppes.findIndex((ppe) => objectOf(ppe).get('solveKey') === solveKey);
  const fresh = coordinates ? [over(ppes[at], { _type: 'MeanMaxPPE', _version: VERSION })] : [];
  ppes.splice(at < 0 ? ppes.length : at, 1, ...fresh);
  fields.set('ppes', ppes);
}

function patchVariable(fields: JsonObject, item: Item, old: Item): void {
  if (item.type !== old.type)
    fields.set(fields.has('ppeDict') ? 'softtype' : 'variableType', juliaType(item));
  for (const name of new Set([...old.estimates.keys(), ...item.estimates.keys()])) {
    const estimate = item.estimates.get(name);
    if (isSame(estimate, old.estimates.get(name))) continue;
    const size = VARIABLE_TYPES[item.type];
    if (estimate && size && estimate.length !== size)
      throw unwritable(item.id, `a ${item.type} has ${size} coordinates`);
    setEstimate(fields, name, estimate && toArchive(estimate, item.type === 'Pose3'));
  }
}

function patchFactor(fields: JsonObject, item: Item, old: Item): void {
  if (item.type !== old.type) fields.set('fnctype', item.type);
  if (!isSame(item.variables, old.variables))
    setNested(fields, '_variableOrderSymbols', item.variables ?? []);
  const gaussian = ({ type, measurement, information }: Item) => [type, measurement, information];
  if (isSame(gaussian(item), gaussian(old))) return;
  const data = objectOf(fields.get('data'));
  const fnc = objectOf(data.get('fnc'));
  writeGaussian(fnc, item);
  setNested(fields, 'data', data.set('fnc', fnc));
}

export function pack(item: Item): string {
  const recorded = objectOf(item.record);
  const fields = recorded.size > 0 ? recorded : blankRecord(item);
  const before = jsonText(fields);
  const old = unpack(fields.set('label', item.id), item.kind, item.id);
  if (!isSame(item.tags, old.tags)) setNested(fields, 'tags', item.tags);
  if (item.solvable !== old.solvable) fields.set('solvable', toJson(item.solvable));
  if (item.timestamp && item.timestamp !== old.timestamp) setTimestamp(fields, item);
  if (item.metadata !== old.metadata) setMetadata(fields, item);
  (item.kind === 'variable' ? patchVariable : patchFactor)(fields, item, old);
  const after = jsonText(fields);
  return fields === recorded && after === before ? (item.record as string) : after;
}
