/** Cytoscape's simple interaction format: a node, a kind of interaction, and any number of targets. */
import { CONFIDENCE, defineFormat, extensionOf, type Reading } from '@/engine/formats/format';
import { LineTally } from '@/engine/formats/line-tally';
import { firstLines, readLines, wordsOf } from '@/engine/formats/parsing/lines';
import type { Attribute } from '@/engine/formats/records';
import type { SourceFile } from '@/engine/formats/source-file';

/** The interactions that Cytoscape and Pathway Commons write. */
const USUAL_INTERACTION =
  /^(pp|pd|pr|rc|cr|gl|pm|mp|interacts[ _-]with|in-complex-with|catalysis-precedes|controls-[a-z-]+)$/i;

/** Names may hold spaces in a file that has tabs. */
function splitterFor({ headText }: SourceFile): (text: string) => string[] {
  if (!/\S *\t+ *\S/.test(headText)) return wordsOf;
  return (text) =>
    text
      .split('\t')
      .map((field) => field.trim())
      .filter(Boolean);
}

function sniff(file: SourceFile): number {
  const rows = firstLines(file).slice(0, 1000).map(splitterFor(file));
  const links = rows.filter((fields) => fields.length > 1);
  if (extensionOf(file.name) === 'sif') {
    const isLoneNodes = links.length === 0 && rows.some(([id]) => id && !/[,;]/.test(id));
    return isLoneNodes || links.some((fields) => fields.length > 2) ? CONFIDENCE.likely : CONFIDENCE.no;
  }
  const isUsual = links.every((fields) => fields.length > 2 && USUAL_INTERACTION.test(fields[1]));
  return links.length > 0 && isUsual ? CONFIDENCE.likely : CONFIDENCE.no;
}

function read(file: SourceFile, { sink, job }: Reading): Promise<void> {
  return sink.addRecords(file.name, async (records) => {
    const split = splitterFor(file);
    const interaction: Attribute = { name: 'interaction' };
    const incomplete = new LineTally();
    const seen = new Set<string>();

    function take(text: string, line: number): void {
      const [source, kind, ...targets] = split(text);
      if (source === undefined) return;
      if (kind !== undefined && targets.length === 0) incomplete.add(line);
      for (const id of [source, ...targets]) {
        if (!seen.has(id)) records.node(id);
        seen.add(id);
      }
      for (const target of targets) records.edge(source, target, [[interaction, kind]]);
    }

    await readLines(file, { take, drain: () => records.drain() }, job);
    sink.warnings.push(
      ...incomplete.warnings(file.name, 'interaction', (some) => `skipped ${some} without a target`),
    );
  });
}

export const sif = defineFormat({
  id: 'sif',
  title: 'SIF',
  extensions: ['sif'],
  mimeType: 'text/plain',
  sniff,
  read,
});
