import { countOf, quoted } from '@/engine/core/words';
import { readLines } from '@/engine/formats/parsing/lines';
import { SourceFile } from '@/engine/formats/source-file';
import type { StepContext } from '@/engine/operations/context';

export interface Query {
  ids: [source: string, target: string];
  nodes: [source: number, target: number];
}

const MOST_LINES = 1_000_000;
export const COMMENT = /^\s*(#|%|\/\/)/;
const SOURCE_HEADING =
  /^((source|src|from|start|origin)[ _]?(id|node|vertex|name)?|(node|vertex|id)[ _]?[1a]|[su])$/i;

/** A cell is in double quotes, with any of its own doubled, or runs up to the next separator. */
const cellsBy = (separator: string) =>
  new RegExp(`(?:^|${separator})(?: *"((?:[^"]|"")*)" *(?=${separator}|$)|([^${separator}]*))`, 'g');

const CELL_PATTERNS = [...['\t', ',', ';'].map(cellsBy), /"((?:[^"]|"")*)"(?=\s|$)|(\S+)/g];

/** An id may hold a comma or a space, so a line is split every way, and the graph's ids decide. */
export function splitEveryWay(text: string): string[][] {
  return CELL_PATTERNS.map((pattern) =>
    Array.from(
      text.matchAll(pattern),
      ([, inQuotes, bare]) => inQuotes?.replaceAll('""', '"') ?? bare.trim(),
    ),
  );
}

const readingsOf = (text: string) => splitEveryWay(text).filter((cells) => cells.length >= 2);

export async function readFilledLines(context: StepContext, file: SourceFile, contents: string) {
  if (file.isBinary) throw file.fault(1, `this is not text. Each line should hold ${contents}`);
  const lines: { line: number; text: string }[] = [];
  function take(text: string, line: number): void {
    if (line > MOST_LINES)
      throw file.fault(line, `a file of queries can have ${countOf(MOST_LINES, 'line')} at most`);
    // A spreadsheet writes an empty row as separators alone.
    if (/[^\s,;]/.test(text)) lines.push({ line, text });
  }
  await readLines(file, { take }, context.job);
  for (const warning of file.warnings()) context.warn(warning);
  return lines;
}

/** The pairs of a file with a source and a target on each line, after any comments and heading. */
export async function readQueries(context: StepContext, name: string): Promise<Query[]> {
  const file = await SourceFile.open(context.file(name));
  const filled = await readFilledLines(context, file, 'a source and a target');
  const lines = filled.map(({ line, text }) => ({ line, text, readings: readingsOf(text) }));
  const mentioned = new Set(lines.flatMap(({ readings }) => readings.flatMap((cells) => cells.slice(0, 2))));
  const numbers = await context.numbersOf([...mentioned]);
  const queries: Query[] = [];
  let mayBeHeading = true;
  let longerLines = 0;
  for (const { line, text, readings } of lines) {
    const startingWell = readings.filter(([source]) => numbers.has(source));
    const cells = startingWell.find(([, target]) => numbers.has(target));
    if (startingWell.length === 0 && COMMENT.test(text)) continue;
    const [source, target, ...rest] = cells ?? startingWell[0] ?? readings[0] ?? [];
    if (target === undefined) throw file.fault(line, `${quoted(text.trim())} is not a source and a target`);
    const [from, to] = [numbers.get(source), numbers.get(target)];
    const namesNoNode = from === undefined && to === undefined;
    const isHeading = mayBeHeading && namesNoNode && SOURCE_HEADING.test(source);
    if (from !== undefined && to !== undefined) {
      queries.push({ ids: [source, target], nodes: [from, to] });
      if (rest.some(Boolean)) longerLines++;
    } else if (!isHeading) {
      throw file.fault(line, `no node has the id ${quoted(from === undefined ? source : target)}`);
    }
    mayBeHeading = false;
  }
  if (longerLines > 0)
    context.warn(`What follows the second id was ignored on ${countOf(longerLines, 'line')} of ${name}.`);
  return queries;
}
