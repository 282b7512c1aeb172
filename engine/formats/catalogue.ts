import { csv } from './csv/csv';
import { dot } from './dot/dot';
import type { Format } from './format';
import { gexf } from './gexf/gexf';
import { graphalytics } from './graphalytics/graphalytics';
import { graphml } from './graphml/graphml';
import { json } from './json/json';
import { parquet } from './parquet/parquet';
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
];
