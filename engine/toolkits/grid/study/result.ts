import type { Row } from '@/engine/store/database';
import type { Verdict } from '@/engine/toolkits/grid/verdicts';

/** The cells that all terminals on one connectivity node share. */
export type JointResult = Row & { verdict: Verdict; messages: string[] };

export const blank = (row: Row): Row => Object.fromEntries(Object.keys(row).map((name) => [name, null]));
