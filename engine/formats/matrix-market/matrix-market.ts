import { CONFIDENCE, defineFormat, extensionOf, lazyWriter, type Reading } from '@/engine/formats/format';
import { firstLines, readLines, wordsOf } from '@/engine/formats/parsing/lines';
import type { SourceFile } from '@/engine/formats/source-file';
import { BANNER, MatrixParser } from './parser';

/** Without its banner, the line of sizes would pass for an edge. */
function startsWithSizes(file: SourceFile): boolean {
  const [first = [], second = []] = firstLines(file)
    .map(wordsOf)
    .filter(([word]) => word && word[0] !== '%');
  const areCounts = first.length === 3 && first.every((word) => /^\d+$/.test(word));
  return areCounts && (first[0] === first[1] || second.length === 2);
}

function sniff(file: SourceFile): number {
  if (BANNER.test(file.headText)) return CONFIDENCE.sure;
  if (extensionOf(file.name) !== 'mtx') return CONFIDENCE.no;
  const hasDamagedBanner = /^(?!%).*MatrixMarket/i.test(file.headText);
  return hasDamagedBanner || startsWithSizes(file) ? CONFIDENCE.likely : CONFIDENCE.no;
}

async function read(file: SourceFile, { sink, job }: Reading): Promise<void> {
  const parser = new MatrixParser(file);
  await readLines(file, parser, job);
  sink.addNumbered(file.name, parser.finish());
  if (parser.isTwoMode) {
    sink.notes.push('The matrix is not square, so its rows and its columns are two kinds of node.');
  }
}

export const matrixMarket = defineFormat({
  id: 'mtx',
  title: 'Matrix Market',
  extensions: ['mtx'],
  mimeType: 'text/plain',
  keeps: 'The adjacency matrix with weights, without names. For SciPy and MATLAB.',
  loses: ['ids', 'attributes'],
  sniff,
  read,
  write: lazyWriter(async () => (await import('./write')).writeMatrixMarket),
});
