const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

export function formatWhen(time: number, now = Date.now()): string {
  const age = now - time;
  if (age < MINUTE) return 'Just now';
  if (age >= 7 * DAY) return new Date(time).toLocaleDateString('en-GB', { dateStyle: 'medium' });
  const relative = new Intl.RelativeTimeFormat('en-GB');
  if (age < HOUR) return relative.format(-Math.floor(age / MINUTE), 'minute');
  if (age < DAY) return relative.format(-Math.floor(age / HOUR), 'hour');
  return relative.format(-Math.floor(age / DAY), 'day');
}
