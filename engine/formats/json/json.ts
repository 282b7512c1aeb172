import { CONFIDENCE, defineFormat, lazyWriter } from '@/engine/formats/format';
import type { SourceFile } from '@/engine/formats/source-file';

const COMMENTS = /^[ \t]*(\/\/|#|```).*|\/\*[\s\S]*?(\*\/|$(?![\s\S]))/gm;
const START = /^\s*(\{\s*["}]|\[\s*[[{"\]])/;

const sniff = ({ headText }: SourceFile) =>
  START.test(headText.slice(0, 2 ** 14).replace(COMMENTS, '')) ? CONFIDENCE.likely : CONFIDENCE.no;

export const json = defineFormat({
  id: 'json',
  title: 'Node-link JSON',
  extensions: ['json', 'cyjs'],
  mimeType: 'application/json',
  keeps: 'Every column. For d3, NetworkX and your own code.',
  sniff,
  read: async (file, reading) => (await import('./read')).readJson(file, reading),
  write: lazyWriter(async () => (await import('./write')).writeJson),
});
