/** Dates as filters write them: ISO 8601 in UTC, cut short at any unit. */

/** Finest first. */
export const TIME_UNITS = ['second', 'minute', 'hour', 'day', 'month', 'year'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

export const UNIT_MS = { second: 1000, minute: 60_000, hour: 3_600_000, day: 86_400_000 };

/** A stretch of time, in milliseconds since 1970. `end` is the first moment after it. */
export interface Period {
  start: number;
  end: number;
  unit: TimeUnit;
}

/** How many whole units lie before a moment. Months and years count from the year 0. */
export function unitsBefore(ms: number, unit: TimeUnit): number {
  const date = new Date(ms);
  if (unit === 'year') return date.getUTCFullYear();
  if (unit === 'month') return 12 * date.getUTCFullYear() + date.getUTCMonth();
  return Math.floor(ms / UNIT_MS[unit]);
}

export function startOfUnit(count: number, unit: TimeUnit): number {
  if (unit === 'year') return new Date(0).setUTCFullYear(count);
  if (unit === 'month') return new Date(0).setUTCFullYear(0, count);
  return count * UNIT_MS[unit];
}

const LENGTHS = { year: 4, month: 7, day: 10, hour: 13, minute: 16, second: 19 };

/** "2004", "2004-05-01" or "2004-05-01 13:30". */
export function writeMoment(ms: number, unit: TimeUnit): string {
  return new Date(ms).toISOString().slice(0, LENGTHS[unit]).replace('T', ' ');
}

const MOMENT = /^\d{4}(-\d\d(-\d\d( \d\d(:\d\d(:\d\d)?)?)?)?)?$/;

/** The whole year, day or minute that the text names, or nothing if it names none. */
export function readMoment(typed: string): Period | undefined {
  const text = typed.trim().replace('T', ' ').replace(/Z$/, '');
  const unit = TIME_UNITS.find((candidate) => LENGTHS[candidate] === text.length);
  if (!unit || !MOMENT.test(text)) return undefined;
  const start = Date.parse(`${text}${'0000-01-01 00:00:00Z'.slice(text.length)}`.replace(' ', 'T'));
  // The parser would take 30 February for a day in March.
  if (Number.isNaN(start) || writeMoment(start, unit) !== text) return undefined;
  return { start, end: startOfUnit(unitsBefore(start, unit) + 1, unit), unit };
}

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** For reading: "May 2004", "1 May 2004, 13:30". */
export function formatMoment(text: string): string {
  const period = readMoment(text);
  if (!period || period.unit === 'year') return text;
  const date = new Date(period.start);
  const month = `${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`;
  if (period.unit === 'month') return month;
  const day = `${date.getUTCDate()} ${month}`;
  const clock = writeMoment(period.start, period.unit).slice(LENGTHS.day + 1);
  return period.unit === 'day' ? day : `${day}, ${clock}`;
}
