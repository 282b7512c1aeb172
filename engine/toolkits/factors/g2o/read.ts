import type { Reading } from '@/engine/formats/format';
import { readLines } from '@/engine/formats/parsing/lines';
import type { SourceFile } from '@/engine/formats/source-file';
import { storeItems } from '@/engine/toolkits/factors/store-items';
import { G2oParser } from './parser';

export async function readG2o(file: SourceFile, { sink, job }: Reading): Promise<void> {
  const parser = new G2oParser(file);
  await readLines(file, parser, job);
  parser.finish();
  const { variables, factors, preamble, uninterpreted } = parser;
  sink.warnings.push(
    ...uninterpreted.warnings(file.name, 'line', (some) => `kept ${some} that Weft does not interpret`),
  );
  await storeItems(sink, file.name, [...variables.values(), ...factors], { g2o: preamble });
}
