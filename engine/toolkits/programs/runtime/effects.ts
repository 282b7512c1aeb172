import type { Data } from '@/engine/toolkits/programs/api';
import { ENTRY_SIZE, type Log, numberText } from '@/engine/toolkits/programs/protocol';

/** The logs of all threads as one, in the order of the vertices. That order makes the division invisible. */
export interface Effects {
  vertices: Int32Array;
  kinds: Int32Array;
  /** NaN where the value is in `texts`, under the same index. */
  numbers: Float64Array;
  texts: string[];
}

export function joinLogs(logs: Log[]): Log {
  if (logs.length === 1) return { entries: logs[0].entries, texts: logs[0].texts };
  const entries = new Float64Array(logs.reduce((sum, log) => sum + log.entries.length, 0));
  let at = 0;
  for (const log of logs) {
    entries.set(log.entries, at);
    at += log.entries.length;
  }
  return { entries, texts: logs.flatMap((log) => log.texts) };
}

/** Each log is in vertex order already, and no vertex is in two. */
export function mergeLogs(logs: Log[]): Effects {
  const count = logs.reduce((sum, log) => sum + log.entries.length / ENTRY_SIZE, 0);
  const [vertices, kinds, numbers] = [new Int32Array(count), new Int32Array(count), new Float64Array(count)];
  const texts: string[] = logs.some((log) => log.texts.length > 0) ? new Array(count) : [];
  const [nextEntry, nextText] = [new Int32Array(logs.length), new Int32Array(logs.length)];
  for (let effect = 0; effect < count; ) {
    let first = 0;
    let vertex = Number.POSITIVE_INFINITY;
    for (let rank = 0; rank < logs.length; rank++) {
      const { entries } = logs[rank];
      if (nextEntry[rank] === entries.length || entries[nextEntry[rank]] >= vertex) continue;
      first = rank;
      vertex = entries[nextEntry[rank]];
    }
    const { entries } = logs[first];
    let at = nextEntry[first];
    do {
      vertices[effect] = vertex;
      kinds[effect] = entries[at + 1];
      numbers[effect] = entries[at + 2];
      if (Number.isNaN(entries[at + 2])) texts[effect] = logs[first].texts[nextText[first]++];
      effect++;
      at += ENTRY_SIZE;
    } while (at < entries.length && entries[at] === vertex);
    nextEntry[first] = at;
  }
  return { vertices, kinds, numbers, texts };
}

export const textAt = ({ numbers, texts }: Effects, effect: number): string =>
  Number.isNaN(numbers[effect]) ? texts[effect] : numberText(numbers[effect]);

export const dataAt = ({ numbers, texts }: Effects, effect: number): Data =>
  Number.isNaN(numbers[effect]) ? JSON.parse(texts[effect]) : numbers[effect];
