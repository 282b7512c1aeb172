import { csv } from './csv/csv';
import { dot } from './dot/dot';
import type { Format } from './format';

export const FORMATS: readonly Format[] = [csv, dot];
