import { CONFIDENCE, defineFormat, lazyWriter, type Reading } from '@/engine/formats/format';
import { firstTokens, readTokens } from '@/engine/formats/parsing/tokens';
import type { SourceFile } from '@/engine/formats/source-file';
import { DOT_LEXER } from './lexer';

function sniff({ name, headText }: SourceFile): number {
  const tokens = firstTokens(headText, DOT_LEXER, 4).map((token) => token.toLowerCase());
  const [kind, ...rest] = tokens[0] === 'strict' ? tokens.slice(1) : tokens;
  if (kind !== 'graph' && kind !== 'digraph') return CONFIDENCE.no;
  if (rest.slice(0, 2).includes('{')) return CONFIDENCE.sure;
  // A damaged start gets DOT's error, and is not read as a table.
  return /\.(dot|gv)$/i.test(name) ? CONFIDENCE.likely : CONFIDENCE.no;
}

async function read(file: SourceFile, { sink, job }: Reading): Promise<void> {
  const [{ DotGraph }, { DotParser }] = await Promise.all([import('./graph'), import('./parser')]);
  return sink.addRecords(file.name, async (records) => {
    const graph = new DotGraph(file, records);
    const parser = new DotParser(file, graph);
    const take = (token: string, line: number) => parser.take(token, line);
    await readTokens(file, DOT_LEXER, { take, drain: () => graph.drain() }, job);
    parser.finish();
    await graph.finish();
    if (parser.surplusLine) {
      sink.warnings.push(
        `${file.name}: skipped what follows the first graph (from line ${parser.surplusLine}).`,
      );
    }
  });
}

export const dot = defineFormat({
  id: 'dot',
  title: 'DOT',
  extensions: ['dot', 'gv'],
  mimeType: 'text/vnd.graphviz',
  keeps: 'Columns, positions, colours and sizes. Graphviz draws it.',
  hasClusters: true,
  usesAppearance: true,
  sniff,
  read,
  write: lazyWriter(async () => (await import('./write')).writeDot),
});
