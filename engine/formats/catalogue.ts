import { factorArchive, g2o } from '@/engine/toolkits/factors/formats';
import { cim } from '@/engine/toolkits/grid/cim/cim';
import { csv } from './csv/csv';
import { dot } from './dot/dot';
import type { Format } from './format';
import { gexf } from './gexf/gexf';
import { gml } from './gml/gml';
import { graphalytics } from './graphalytics/graphalytics';
import { graphml } from './graphml/graphml';
import { json } from './json/json';
import { matrixMarket } from './matrix-market/matrix-market';
import { metis } from './metis/metis';
import { pajek } from './pajek/pajek';
import { parquet } from './parquet/parquet';
import { sif } from './sif/sif';
import { webgraph } from './webgraph/webgraph';
import { xlsx } from './xlsx/xlsx';

export const FORMATS: readonly Format[] = [
  csv,
  dot,
  graphml,
  gexf,
  json,
  xlsx,
  parquet,
  graphalytics,
  webgraph,
  gml,
  pajek,
  matrixMarket,
  metis,
  sif,
  cim,
  g2o,
  factorArchive,
];
