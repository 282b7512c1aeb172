import type { Job } from '@/engine/core/job';
import { quoted } from '@/engine/core/words';
import { LineTally } from '@/engine/formats/line-tally';
import type { Attribute } from '@/engine/formats/records';
import type { Sink } from '@/engine/formats/sink';
import type { Table, TablePlan } from './table';

const TOKEN = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[^'"()[\]{},:]+|./gs;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** Whether this is NetworkX's edge list: `a b {'weight': 2}`. */
export function hasDictionaries({ header, sample }: Table): boolean {
  const isDictionary = (cell = '{}') => /^\{.*\}$/.test(cell);
  const thirds = sample.map(({ cells }) => cells[2]);
  return !header && thirds.some(Boolean) && thirds.every((cell) => isDictionary(cell));
}

function literal(source: string): string {
  const text = source.trim().replace(/^np\.\w+\((.*)\)$/, '$1');
  if (text === 'None') return '';
  if (!/^['"]/.test(text)) return text;
  return text.slice(1, -1).replace(/\\([nrt'"\\])/g, (_, letter: string) => ESCAPES[letter] ?? letter);
}

/** The entries of a Python dictionary, with nested values left as written. Undefined if it is none. */
function entriesOf(dictionary: string): [string, string][] | undefined {
  if (!/^\{.*\}$/.test(dictionary)) return undefined;
  const entries: string[][] = [['']];
  let depth = 0;
  for (const [token] of dictionary.slice(1, -1).matchAll(TOKEN)) {
    const entry = entries[entries.length - 1];
    if ('([{'.includes(token)) depth++;
    if (')]}'.includes(token)) depth--;
    if (depth === 0 && token === ',') entries.push(['']);
    else if (depth === 0 && token === ':') entry.push('');
    else entry[entry.length - 1] += token;
  }
  const filled = entries.filter((entry) => entry.join('').trim());
  if (depth !== 0 || filled.some((entry) => entry.length !== 2)) return undefined;
  return filled.map(([name, value]) => [literal(name), literal(value)]);
}

export function readDictionaries(table: Table, { keys }: TablePlan, sink: Sink, job: Job): Promise<void> {
  const { file } = table;
  const attributes = new Map<string, Attribute>();
  const skipped = new LineTally();
  function attributeNamed(name: string): Attribute {
    if (!attributes.has(name)) attributes.set(name, { name });
    return attributes.get(name) as Attribute;
  }
  return sink.addRecords(file.name, async (records) => {
    records.directed = table.directed;
    for await (const rows of table.rows(job)) {
      for (const { line, cells } of rows) {
        const [source, target] = keys.map((key) => cells[key]);
        const dictionary = cells[2] ?? '{}';
        const entries = cells.length > 3 ? undefined : entriesOf(dictionary);
        if (!entries) throw file.fault(line, `${quoted(dictionary)} is not a dictionary of attributes`);
        const values = entries.map(([name, text]) => [attributeNamed(name), text] as const);
        if (source && target) records.edge(source, target, values);
        else skipped.add(line);
      }
      if (sink.limit.isExceeded) break;
      await records.drain();
    }
    sink.warnings.push(...skipped.warnings(file.name, 'row', (rows) => `skipped ${rows} without a target`));
  });
}
