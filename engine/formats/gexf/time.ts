import type { XmlAttributes } from '@/engine/formats/xml';

/** When something holds. A timestamp is a spell that starts and ends at once. */
export interface Spell {
  start?: string;
  end?: string;
}

export type TimedValue = Spell & { value: string };

export function spellOf(tag: XmlAttributes): Spell | undefined {
  const start = tag.start ?? tag.startopen ?? tag.timestamp;
  const end = tag.end ?? tag.endopen ?? tag.timestamp;
  return start === undefined && end === undefined ? undefined : { start, end };
}

/** The spells in GEXF 1.3's short forms: timestamps="<[1, 2]>" and intervals="<[1, 2]; [4, 5]>". */
export function listedSpells({ timestamps = '', intervals = '' }: XmlAttributes): Spell[] {
  const times = (text: string) => text.match(/[^\s<>[\](),;"']+/g) ?? [];
  const moments = times(timestamps).map((time) => ({ start: time, end: time }));
  const periods = intervals.split(';').map(times);
  return [...moments, ...periods.filter(({ length }) => length).map(([start, end]) => ({ start, end }))];
}

const HAS_ZONE = /T.*(Z|[+-]\d\d:\d\d)$/;

/** Times are numbers or ISO dates, and dates sort as text unless they name their zones. */
function isBefore(a: string, b: string): boolean {
  const measure = HAS_ZONE.test(a) && HAS_ZONE.test(b) ? Date.parse : Number;
  const difference = measure(a) - measure(b);
  return Number.isNaN(difference) ? a < b : difference < 0;
}

/** From the earliest start to the latest end. A side on which any spell is open stays open. */
export function wholeSpan(spells: Spell[]): Spell {
  return spells.reduce((a, b) => ({
    start: a.start && b.start && (isBefore(a.start, b.start) ? a.start : b.start),
    end: a.end && b.end && (isBefore(a.end, b.end) ? b.end : a.end),
  }));
}

export function latestValue(history: TimedValue[]): string {
  const startsEarlier = (a: Spell, b: Spell) => b.start && (!a.start || isBefore(a.start, b.start));
  return history.reduce((latest, next) => (startsEarlier(next, latest) ? latest : next)).value;
}
