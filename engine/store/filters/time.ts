import { UNIT_MS } from '@/engine/core/moments';
import { isNumeric, type StoredColumn } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';

/** Numbers below the first are years, and below the second Unix seconds. The rest are milliseconds. */
const YEARS_BELOW = 1e4;
const SECONDS_BELOW = 1e11;
/** The years 0 to 9999, which are those that a filter can name. */
const CALENDAR_MS = '-62167219200000 AND 253402300799999';

/** The end of a clock time, then Z or the sign, hours and minutes of its offset from UTC. */
const ZONE = String.raw`'(:\d\d(?:\.\d+)?) ?(?:Z|([+-])(\d\d):?(\d\d)?)$'`;

const parsed = (text: string) => `epoch_ms(TRY_CAST(${text} AS TIMESTAMP))`;

/** SQL for an ISO date in milliseconds. A cast alone would drop its offset, and needs a month and a day. */
function momentOf(text: string): string {
  const missingParts = `CASE length(${text}) WHEN 4 THEN '-01-01' WHEN 7 THEN '-01' ELSE '' END`;
  const local = parsed(String.raw`regexp_replace(${text}, ${ZONE}, '\1') || ${missingParts}`);
  const part = (group: number) => `regexp_extract(${text}, ${ZONE}, ${group})`;
  const signed = (group: number) => `(${part(2)} || '0' || ${part(group)})::INTEGER`;
  return `(${local} - ${signed(3)} * ${UNIT_MS.hour} - ${signed(4)} * ${UNIT_MS.minute})`;
}

export interface Clock {
  /** SQL for a row's time, in milliseconds since 1970. Null where its value is no time. */
  ms: string;
  isYearly: boolean;
}

/** Reads any column as times: ISO dates if it is text, and otherwise by the size of its numbers. */
export async function clockOf({ database }: Graph, column: StoredColumn): Promise<Clock> {
  const { field, table } = column;
  const clock = (ms: string, isYearly = false) => ({
    ms: `CASE WHEN ${ms} BETWEEN ${CALENDAR_MS} THEN (${ms})::DOUBLE END`,
    isYearly,
  });
  if (!isNumeric(column)) return clock(momentOf(`${field}::VARCHAR`));
  const [{ most }] = await database.rows(`SELECT max(abs(${field}::DOUBLE)) AS most FROM ${table}`);
  if (Number(most) >= SECONDS_BELOW) return clock(field);
  if (Number(most) >= YEARS_BELOW) return clock(`${field}::DOUBLE * 1000`);
  return clock(parsed(`printf('%04d-01-01', floor(${field})::INTEGER)`), true);
}

const TIME_NAME =
  /(^|[^a-z])(time|timestamp|ts|date|datetime|year|yr|when|created|start|epoch|day|week|month)($|[^a-z])/;
/** A travel time or a response time says how long, not when. */
const DURATION_NAME = /travel|duration|elapsed|response|flight|wait|total|mean|avg|per[^a-z]/;
/** Without a telling name, numbers are times only if all fall between 1990 and 2040. */
const LIKELY_SECONDS = [6.3e8, 2.2e9];
const SAMPLE = 1000;
const LEAST_DATED = 0.9;

/** `dates` are on the calendar. `ticks` are plain numbers that only the column's name marks as time. */
export type TimeKind = 'dates' | 'ticks';

export async function timeKindOf({ database }: Graph, column: StoredColumn): Promise<TimeKind | undefined> {
  const { field, table, type } = column;
  if (type === 'text') {
    const [{ share }] = await database.rows(
      `SELECT avg(regexp_matches(${field}, '^[0-9]{4}-(0[1-9]|1[0-2])($|-[0-3][0-9]($|[T ]))')::INTEGER) AS share
       FROM (SELECT ${field} FROM ${table} WHERE ${field} <> '' LIMIT ${SAMPLE})`,
    );
    return Number(share) >= LEAST_DATED ? 'dates' : undefined;
  }
  if (!isNumeric(column)) return undefined;
  const [range] = await database.rows(`SELECT min(${field}) AS low, max(${field}) AS high FROM ${table}`);
  if (range.low === null) return undefined;
  const isWithin = (least: number, most: number) => Number(range.low) >= least && Number(range.high) <= most;
  const [early, late] = LIKELY_SECONDS;
  if (type === 'integer' && (isWithin(early, late) || isWithin(1000 * early, 1000 * late))) return 'dates';
  const name = column.name.replace(/([a-z])([A-Z])/g, '$1_$2').toLowerCase();
  if (!TIME_NAME.test(name) || DURATION_NAME.test(name)) return undefined;
  const areYears = isWithin(1000, 2200) && /year|yr|date/.test(name);
  // Eight digits may be a date without its hyphens, so they are not taken for seconds.
  const areUnix = Number(range.high) >= 1e8 && Number(range.high) < 1e13;
  return areYears || areUnix || isWithin(1800, 2100) ? 'dates' : 'ticks';
}
