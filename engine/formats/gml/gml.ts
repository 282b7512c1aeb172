import { CONFIDENCE, defineFormat, lazyWriter, type Reading } from '@/engine/formats/format';
import { firstTokens, readTokens } from '@/engine/formats/parsing/tokens';
import type { SourceFile } from '@/engine/formats/source-file';
import { GML_LEXER } from './lexer';

/** A few keys with their values may come before `graph [`. */
function sniff({ headText }: SourceFile): number {
  const tokens = firstTokens(headText, GML_LEXER, 20);
  const key = tokens.indexOf('[') - 1;
  return key % 2 === 0 && tokens[key]?.toLowerCase() === 'graph' ? CONFIDENCE.sure : CONFIDENCE.no;
}

async function read(file: SourceFile, { sink, job }: Reading): Promise<void> {
  const [{ GmlItems }, { GmlParser }] = await Promise.all([import('./items'), import('./parser')]);
  return sink.addRecords(file.name, async (records) => {
    const items = new GmlItems(records);
    const parser = new GmlParser(file, items);
    const take = (token: string, line: number) => parser.take(token, line);
    await readTokens(file, GML_LEXER, { take, drain: () => records.drain() }, job);
    parser.finish();
    sink.warnings.push(
      ...items.skipped.nodes.warnings(file.name, 'node', (nodes) => `skipped ${nodes} without an id`),
      ...items.skipped.edges.warnings(file.name, 'edge', (edges) => `skipped ${edges} without both ends`),
    );
    if (parser.graphCount > 1)
      sink.warnings.push(`${file.name} holds several graphs. Only the first was read.`);
  });
}

export const gml = defineFormat({
  id: 'gml',
  title: 'GML',
  extensions: ['gml'],
  mimeType: 'text/plain',
  keeps: 'Columns, positions, colours and sizes. For igraph, NetworkX and Cytoscape.',
  usesAppearance: true,
  sniff,
  read,
  write: lazyWriter(async () => (await import('./write')).writeGml),
});
