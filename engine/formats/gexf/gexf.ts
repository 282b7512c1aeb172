import { CONFIDENCE, defineFormat } from '@/engine/formats/format';
import { readXml, rootElement } from '@/engine/formats/xml';
import { GexfHandler } from './handler';
import { writeGexf } from './write';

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
      const handler = new GexfHandler(file.name, records);
      await readXml(file, handler, job);
      handler.finish(sink);
    }),
  write: writeGexf,
});
