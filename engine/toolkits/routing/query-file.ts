import { InputError } from '@/engine/core/errors';
import { countOf, quoted } from '@/engine/core/words';
import { SourceFile } from '@/engine/formats/source-file';
import type { StepContext } from '@/engine/operations/context';
import { COMMENT, readFilledLines, splitEveryWay } from '@/engine/operations/paths/query-file';
import type { Queries } from './workload';

/** Nodes asked for, over all queries. */
export const MOST_REQUESTS = 20_000_000;
const LONGEST_QUERY = 1000;

/** A spreadsheet pads its shorter rows with empty cells. */
const readingsOf = (text: string) => splitEveryWay(text).map((cells) => cells.filter(Boolean));

/** The queries of a file with node ids on each line, after any comments and heading. */
export async function readQuerySets(context: StepContext, name: string): Promise<Queries> {
  const file = await SourceFile.open(context.file(name));
  const lines = await readFilledLines(context, file, 'the node ids of one query');
  const mentioned = new Set<string>();
  for (const { text } of lines) for (const id of readingsOf(text).flat()) mentioned.add(id);
  const numbers = await context.numbersOf([...mentioned]);
  const isKnown = (id: string) => numbers.has(id);
  const knownIn = (ids: string[]) => ids.filter(isKnown).length;

  const offsets = [0];
  const nodes: number[] = [];
  let heading: number | undefined;
  for (const { line, text } of lines) {
    const readings = readingsOf(text);
    if (COMMENT.test(text) && !readings.some(([first]) => isKnown(first))) continue;
    const ids =
      readings.find((cells) => cells.every(isKnown)) ??
      readings.toSorted((a, b) => knownIn(b) - knownIn(a) || b.length - a.length)[0];
    const unknown = ids.find((id) => !isKnown(id));
    if (unknown !== undefined) {
      const isHeading = nodes.length === 0 && heading === undefined && knownIn(ids) === 0;
      if (!isHeading) throw file.fault(line, `no node has the id ${quoted(unknown)}`);
      heading = line;
      continue;
    }
    const distinct = new Set(ids);
    if (distinct.size > LONGEST_QUERY) {
      throw file.fault(line, `a query can have ${countOf(LONGEST_QUERY, 'node')} at most`);
    }
    for (const id of distinct) nodes.push(numbers.get(id) as number);
    if (nodes.length > MOST_REQUESTS) {
      throw file.fault(line, `queries can ask for ${countOf(MOST_REQUESTS, 'node')} in all`);
    }
    if (distinct.size > 0) offsets.push(nodes.length);
  }
  if (nodes.length === 0) throw new InputError(`${name} has no queries: none of its lines lists node ids.`);
  if (heading) context.warn(`Line ${heading} of ${name} names no node, so it was taken for a heading.`);
  return { offsets: Int32Array.from(offsets), targets: Int32Array.from(nodes) };
}
