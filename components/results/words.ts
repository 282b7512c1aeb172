import { formatNumber } from '@/engine/core/words';

/** "about 3 minutes": an estimate deserves no more digits. */
export function roughDuration(seconds: number): string {
  const units = { year: 31_536_000, day: 86_400, hour: 3600, minute: 60 };
  const [unit, size] = Object.entries(units).find(([, size]) => seconds >= 1.5 * size) ?? [];
  return size
    ? `about ${formatNumber(Number(Math.round(seconds / size).toPrecision(2)))} ${unit}s`
    : 'about a minute';
}
