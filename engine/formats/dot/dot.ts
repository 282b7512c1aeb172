import { defineFormat } from '@/engine/formats/format';
import { writeDot } from './write';

export const dot = defineFormat({
  id: 'dot',
  title: 'DOT',
  extensions: ['dot', 'gv'],
  mimeType: 'text/vnd.graphviz',
  usesAppearance: true,
  write: writeDot,
});
