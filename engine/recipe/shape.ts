/** Bounds on a recipe's JSON, checked before the schema, which would follow any depth and list every fault. */
import { InputError } from '@/engine/core/errors';
import { formatNumber, quoted } from '@/engine/core/words';
import { MOST_PINS, MOST_SAVED_SELECTION } from '@/engine/scene/view-limits';

type Path = (string | number)[];

const MOST_LEVELS = 8;
const MOST_KEYS = 100;
const LONGEST_KEY = 100;
/** For any list but a parameter's, which its operation checks. */
const MOST_ITEMS = Math.max(MOST_PINS, MOST_SAVED_SELECTION);

function faultIn(value: object, path: Path): string | undefined {
  const isParameter = path[0] === 'steps' && path[2] === 'params' && path.length > 3;
  if (path.length > MOST_LEVELS) return 'it is nested too deeply';
  if (Array.isArray(value)) {
    const fits = isParameter || value.length <= MOST_ITEMS;
    return fits ? undefined : `it lists more than ${formatNumber(MOST_ITEMS)} items`;
  }
  if (isParameter) return 'a parameter must be text, a number, true, false or a list';
  const keys = Object.keys(value);
  if (keys.length > MOST_KEYS) return 'it has too many settings';
  const odd = keys.find((key) => key in Object.prototype || key.length > LONGEST_KEY);
  return odd === undefined ? undefined : `nothing is called ${quoted(odd)}`;
}

export function damagedAt(path: readonly PropertyKey[], fault: string): InputError {
  const place = path.length > 0 ? ` at ${path.join('.')}` : '';
  return new InputError(`This analysis is damaged${place}: ${fault}.`);
}

export function checkShape(value: unknown, path: Path = []): void {
  if (typeof value !== 'object' || value === null) return;
  const fault = faultIn(value, path);
  if (fault) throw damagedAt(path, fault);
  for (const [key, part] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    if (typeof part === 'object') checkShape(part, [...path, key]);
  }
}
