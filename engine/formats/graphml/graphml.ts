import { CONFIDENCE, defineFormat, lazyWriter } from '@/engine/formats/format';
import { readXml, rootElement } from '@/engine/formats/xml';
import { GraphmlHandler } from './handler';

export const graphml = defineFormat({
  id: 'graphml',
  title: 'GraphML',
  extensions: ['graphml', 'xml'],
  mimeType: 'application/graphml+xml',
  keeps: 'Every column with its type. For NetworkX, igraph, Cytoscape and yEd.',
  sniff: (file) => (rootElement(file.headText) === 'graphml' ? CONFIDENCE.sure : CONFIDENCE.no),
  read: (file, { sink, job }) =>
    sink.addRecords(file.name, async (records) => {
      const handler = new GraphmlHandler(file, records);
      await readXml(file, handler, job);
      sink.warnings.push(...handler.finish());
      sink.notes.push(...handler.notes());
    }),
  write: lazyWriter(async () => (await import('./write')).writeGraphml),
});
