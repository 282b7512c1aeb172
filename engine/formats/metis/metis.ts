import { InputError } from '@/engine/core/errors';
import { countOf, formatNumber } from '@/engine/core/words';
import { CONFIDENCE, defineFormat, extensionOf, lazyWriter, type Reading } from '@/engine/formats/format';
import { firstLines, isAllInHead, readLines, wordsOf } from '@/engine/formats/parsing/lines';
import type { SourceFile } from '@/engine/formats/source-file';
import { isComment, MetisParser } from './parser';

const EXTENSIONS = ['graph', 'metis', 'chaco'];

/** The parser after these lines, unless they break one of METIS's rules. */
function tryLines(file: SourceFile, lines: string[]): MetisParser | undefined {
  const parser = new MetisParser(file);
  try {
    for (const [index, text] of lines.entries()) parser.take(text, index + 1);
    return parser;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** METIS has no signature, but an edge list hardly ever lists each edge at both ends by chance. */
function sniff(file: SourceFile): number {
  const lines = firstLines(file);
  const [header = [], ...rows] = lines.map(wordsOf).filter((words) => words.length > 0 && !isComment(words));
  const isHeader = header.length >= 2 && header.length <= 4 && header.every((word) => /^\d+$/.test(word));
  if (!isHeader) return CONFIDENCE.no;
  const isTable = rows.length > 0 && rows.every((words) => words.length === header.length);
  if (EXTENSIONS.includes(extensionOf(file.name))) {
    return !isTable || tryLines(file, lines) ? CONFIDENCE.likely : CONFIDENCE.no;
  }
  const parser = isTable ? undefined : tryLines(file, lines);
  if (!parser?.edges.count) return CONFIDENCE.no;
  const addsUp = parser.node === parser.nodeCount && parser.edges.count === parser.declaredEdges;
  const isRagged = rows.some((words) => words.length !== rows[0].length) || rows[0].length > 3;
  return (isAllInHead(file) ? addsUp : isRagged) ? CONFIDENCE.likely : CONFIDENCE.no;
}

async function read(file: SourceFile, { sink, job }: Reading): Promise<void> {
  const parser = new MetisParser(file);
  await readLines(file, parser, job);
  sink.addNumbered(file.name, parser.finish());
  const { declaredEdges, edges } = parser;
  if (edges.count !== declaredEdges) {
    sink.warnings.push(
      `${file.name} declares ${countOf(declaredEdges, 'edge')}, but lists ${formatNumber(edges.count)}.`,
    );
  }
}

export const metis = defineFormat({
  id: 'metis',
  title: 'METIS',
  extensions: EXTENSIONS,
  mimeType: 'text/plain',
  keeps: 'Links and whole weights, without names, direction or loops. For partitioners.',
  loses: ['ids', 'attributes', 'all but simple graphs'],
  sniff,
  read,
  write: lazyWriter(async () => (await import('./write')).writeMetis),
});
