import { isTarHeader } from '@/engine/formats/archives/tar';
import { CONFIDENCE, defineFormat, lazyWriter } from '@/engine/formats/format';
import { isFactorGraph } from './model';

const G2O_LINE = /^[ \t]*(VERTEX|EDGE)_(SE[23]|XY|TRACKXYZ|POINTXY|PRIOR)[\w:]*[ \t]+-?\d+[ \t]+[-+.\d]/m;

export const g2o = defineFormat({
  id: 'g2o',
  title: 'g2o',
  extensions: ['g2o'],
  mimeType: 'text/plain',
  keeps: 'Poses, landmarks and measurements, at the newest estimate.',
  isOffered: isFactorGraph,
  sniff: ({ headText }) => (G2O_LINE.test(headText) ? CONFIDENCE.sure : CONFIDENCE.no),
  read: async (file, reading) => (await import('./g2o/read')).readG2o(file, reading),
  write: lazyWriter(async () => (await import('./g2o/write')).writeG2o),
});

export const factorArchive = defineFormat({
  id: 'dfg',
  title: 'DistributedFactorGraphs.jl',
  extensions: ['tar.gz', 'tgz'],
  mimeType: 'application/gzip',
  keeps: 'Variables and factors, with every named estimate.',
  isOffered: isFactorGraph,
  ownsArchive: (paths) =>
    paths.some((path) => /(^|\/)((variables|factors)\/[^/]+|dfg)\.json$/.test(path)) &&
    (paths.some((path) => /(^|\/)dfg\.json$/.test(path)) || paths.every((path) => path.endsWith('.json'))),
  // Any other tar has been unpacked by now.
  sniff: ({ head }) => (isTarHeader(head) ? CONFIDENCE.sure : CONFIDENCE.no),
  read: async (file, reading) => (await import('./archive/read')).readArchive(file, reading),
  write: lazyWriter(async () => (await import('./archive/write')).writeArchive),
});
