import { CONFIDENCE, defineFormat } from '@/engine/formats/format';
import type { SourceFile } from '@/engine/formats/source-file';
import { readJson } from './read';
import { writeJson } from './write';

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
  read: readJson,
  write: writeJson,
});
