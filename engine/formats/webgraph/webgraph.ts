import { CONFIDENCE, defineFormat, extensionOf } from '@/engine/formats/format';
import { isSibling } from '@/engine/formats/properties';
import type { SourceFile } from '@/engine/formats/source-file';

const EXTENSIONS = ['graph', 'properties', 'offsets'];

/** The bits have no signature, but METIS and the other formats called `.graph` are text. */
function sniff({ name, head, headText, isBinary }: SourceFile): number {
  const extension = extensionOf(name);
  if (extension === 'properties') {
    const isHeader = /^nodes\s*=/m.test(headText) && /^arcs\s*=/m.test(headText);
    return isHeader ? CONFIDENCE.sure : CONFIDENCE.no;
  }
  if (!EXTENSIONS.includes(extension)) return CONFIDENCE.no;
  const isText = !isBinary && (/^[\t\r\n -~]{4}/.test(headText) || head.every((byte) => byte < 0x80));
  return isText ? CONFIDENCE.no : CONFIDENCE.likely;
}

export const webgraph = defineFormat({
  id: 'webgraph',
  title: 'WebGraph',
  extensions: EXTENSIONS,
  mimeType: 'application/octet-stream',
  sniff,
  isCompanion: (file, other) => isSibling(file.name, other.name, EXTENSIONS),
  filesBeside: (file, names) => names.filter((name) => isSibling(file.name, name, EXTENSIONS)),
  options: ['nodeRange'],
  read: async (file, reading) => (await import('./read')).readWebGraph(file, reading),
});
