import { CONFIDENCE, defineFormat } from '@/engine/formats/format';
import type { SourceFile } from '@/engine/formats/source-file';
import { rootElement } from '@/engine/formats/xml';

const isCim = ({ headText }: SourceFile) =>
  rootElement(headText) === 'rdf' && /xmlns:cim\s*=|iec\.ch\/TC57\/|\/CIM100#/.test(headText);

export const cim = defineFormat({
  id: 'cim',
  title: 'CIM RDF/XML',
  extensions: ['rdf'],
  mimeType: 'application/rdf+xml',
  sniff: (file) => (isCim(file) ? CONFIDENCE.sure : CONFIDENCE.no),
  isCompanion: (_file, other) => isCim(other),
  read: async (file, reading) => (await import('./read')).readCim(file, reading),
});
