import type { Place } from './columns';
import type { NumberArray } from './database';

/** Room for a few results on a million nodes. */
const MOST_BYTES = 48 * 2 ** 20;

/**
 * The arrays of the numeric columns that were last stored or used, so that styling a result needs no
 * query. Tables never change, so these cannot go stale. Nobody may write to them.
 */
export class RecentArrays {
  /** The least recently used come first. */
  private readonly kept = new Map<string, { table: string; values: NumberArray }>();

  constructor(private readonly mostBytes = MOST_BYTES) {}

  get(place: Place): NumberArray | undefined {
    const values = this.kept.get(keyOf(place))?.values;
    if (values) this.keep(place, values);
    return values;
  }

  keep(place: Place, values: NumberArray): void {
    if (values.buffer.byteLength > this.mostBytes) return;
    this.kept.delete(keyOf(place));
    this.kept.set(keyOf(place), { table: place.table, values });
    let bytes = 0;
    for (const [key, entry] of [...this.kept].reverse()) {
      bytes += entry.values.buffer.byteLength;
      if (bytes > this.mostBytes) this.kept.delete(key);
    }
  }

  forget(table: string): void {
    for (const [key, entry] of this.kept) {
      if (entry.table === table) this.kept.delete(key);
    }
  }
}

const keyOf = ({ table, field }: Place) => `${table}.${field}`;
