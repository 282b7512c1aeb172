import { CONFIDENCE, defineFormat, lazyWriter } from '@/engine/formats/format';
import { readXml, rootElement } from '@/engine/formats/xml';

export const gexf = defineFormat({
  id: 'gexf',
  title: 'GEXF',
  extensions: ['gexf'],
  mimeType: 'application/gexf+xml',
  keeps: 'Columns, positions, colours and sizes. The best choice for Gephi.',
  usesAppearance: true,
  sniff: (file) => (rootElement(file.headText) === 'gexf' ? CONFIDENCE.sure : CONFIDENCE.no),
  read: (file, { sink, job }) =>
    sink.addRecords(file.name, async (records) => {
      const { GexfHandler } = await import('./handler');
      const handler = new GexfHandler(file.name, records);
      await readXml(file, handler, job);
      handler.finish(sink);
    }),
  write: lazyWriter(async () => (await import('./write')).writeGexf),
});
