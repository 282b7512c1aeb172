import { csv } from './csv/csv';
import { dot } from './dot/dot';
import type { Format } from './format';
import { graphml } from './graphml/graphml';

export const FORMATS: readonly Format[] = [csv, dot, graphml];
