import { CONFIDENCE, defineFormat } from '@/engine/formats/format';

const G2O_LINE = /^[ \t]*(VERTEX|EDGE)_[A-Z][\w:]*[ \t]+-?\d+[ \t]+[-+.\d]/m;

export const g2o = defineFormat({
  id: 'g2o',
  title: 'g2o',
  extensions: ['g2o'],
  mimeType: 'text/plain',
  sniff: ({ headText }) => (G2O_LINE.test(headText) ? CONFIDENCE.sure : CONFIDENCE.no),
  read: async (file, reading) => (await import('./g2o/read')).readG2o(file, reading),
});
