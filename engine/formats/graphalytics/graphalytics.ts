import { CONFIDENCE, defineFormat, extensionOf, lazyWriter, stemOf } from '@/engine/formats/format';
import { isSibling } from '@/engine/formats/properties';
import type { SourceFile } from '@/engine/formats/source-file';
import { descriptionOf, statedName } from './description';
import { readGraphalytics } from './read';

const EXTENSIONS = ['e', 'v', 'properties'];

function sniff(file: SourceFile): number {
  if (descriptionOf(file).size > 0) return CONFIDENCE.sure;
  const isPart = ['e', 'v'].includes(extensionOf(file.name)) && !file.isBinary;
  return isPart ? CONFIDENCE.likely : CONFIDENCE.no;
}

function belongsTo(file: SourceFile): (name: string) => boolean {
  const description = descriptionOf(file);
  const stated = [statedName(file, description, 'vertex'), statedName(file, description, 'edge')];
  return (name) => isSibling(file.name, name, EXTENSIONS) || stated.includes(name);
}

export const graphalytics = defineFormat({
  id: 'graphalytics',
  title: 'Graphalytics',
  extensions: EXTENSIONS,
  mimeType: 'text/plain',
  keeps: 'Numbered nodes, edges and weights only. For the LDBC benchmark.',
  loses: ['ids', 'attributes'],
  sniff,
  isCompanion: (file, other) => belongsTo(file)(other.name),
  filesBeside: (file, names) => names.filter(belongsTo(file)),
  read: readGraphalytics,
  fileSet: (fileName) =>
    EXTENSIONS.map((extension) =>
      extension === extensionOf(fileName) ? fileName : `${stemOf(fileName)}.${extension}`,
    ),
  write: lazyWriter(async () => (await import('./write')).writeGraphalytics),
});
