import { CONFIDENCE, defineFormat } from '@/engine/formats/format';
import { readJson } from './read';
import { writeJson } from './write';

export const json = defineFormat({
  id: 'json',
  title: 'Node-link JSON',
  extensions: ['json', 'cyjs'],
  mimeType: 'application/json',
  sniff: ({ headText }) =>
    /^\s*(\{\s*["}]|\[\s*[[{"\]])/.test(headText) ? CONFIDENCE.likely : CONFIDENCE.no,
  read: readJson,
  write: writeJson,
});
