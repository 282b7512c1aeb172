import { formatNumber } from '@/engine/core/words';
import type { Data } from '@/engine/toolkits/programs/api';

/** A program's own value or message, for reading. */
export function describeData(data: Data | undefined, isInner = false): string {
  if (data === null || data === undefined) return 'none';
  if (typeof data === 'number') return formatNumber(data);
  if (typeof data !== 'object') return String(data);
  const parts = Array.isArray(data)
    ? data.map((item) => describeData(item, true))
    : Object.entries(data).map(([key, item]) => `${key} ${describeData(item, true)}`);
  return isInner || parts.length === 0 ? `(${parts.join(', ')})` : parts.join(', ');
}
