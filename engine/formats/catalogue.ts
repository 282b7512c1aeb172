import { csv } from './csv/csv';
import { dot } from './dot/dot';
import type { Format } from './format';
import { gexf } from './gexf/gexf';
import { graphml } from './graphml/graphml';
import { json } from './json/json';

export const FORMATS: readonly Format[] = [csv, dot, graphml, gexf, json];
