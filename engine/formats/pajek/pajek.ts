import { countOf, quoted } from '@/engine/core/words';
import { CONFIDENCE, defineFormat, lazyWriter, type Reading } from '@/engine/formats/format';
import { firstLines, readLines } from '@/engine/formats/parsing/lines';
import type { SourceFile } from '@/engine/formats/source-file';

/** A title may come before the first section. */
function sniff(file: SourceFile): number {
  const lines = firstLines(file).filter((text) => !/^\s*([%#]|$)/.test(text));
  const isSection = (text: string) =>
    /^\s*\*\s*(vertices(\s|\d|$)|(network|partition|vector)(\s|$))/i.test(text);
  return lines.slice(0, 20).some(isSection) ? CONFIDENCE.sure : CONFIDENCE.no;
}

function read(file: SourceFile, { sink, job }: Reading): Promise<void> {
  return sink.addRecords(file.name, async (records) => {
    const { PajekParser } = await import('./parser');
    const parser = new PajekParser(file, records);
    await readLines(
      file,
      { take: (text, line) => parser.take(text, line), drain: () => records.drain() },
      job,
    );
    await parser.finish();
    const { skipped } = parser;
    if (skipped.length === 0) return;
    sink.warnings.push(
      `${file.name}: read the first network, and skipped ${countOf(skipped.length, 'other part')}, starting with ${quoted(skipped[0])}.`,
    );
  });
}

export const pajek = defineFormat({
  id: 'pajek',
  title: 'Pajek',
  extensions: ['net', 'paj'],
  mimeType: 'text/plain',
  keeps: 'Names, weights, columns and positions. For Pajek, igraph and NetworkX.',
  usesAppearance: true,
  sniff,
  read,
  write: lazyWriter(async () => (await import('./write')).writePajek),
});
