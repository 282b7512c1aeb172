import { formatNumber } from '@/engine/core/words';
import type { Value } from '@/engine/store/database';

/** "Edge cut" for `edge_cut`. */
export function wordsForKey(key: string): string {
  const words = key.replaceAll('_', ' ').replace(/^ms$/, 'milliseconds');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function wordsForValue(value: Value): string {
  if (Array.isArray(value)) return value.map(wordsForValue).join(', ');
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  return typeof value === 'number' ? formatNumber(value) : (value ?? '–');
}

/** "about 3 minutes": an estimate deserves no more digits. */
export function roughDuration(seconds: number): string {
  const units = { year: 31_536_000, day: 86_400, hour: 3600, minute: 60 };
  const [unit, size] = Object.entries(units).find(([, size]) => seconds >= 1.5 * size) ?? [];
  return size
    ? `about ${formatNumber(Number(Math.round(seconds / size).toPrecision(2)))} ${unit}s`
    : 'about a minute';
}
