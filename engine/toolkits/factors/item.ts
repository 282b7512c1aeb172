import { FACTOR_TYPES, type FactorType } from './model';

/** A variable or a factor, as it passes between a file and the node columns of `model.ts`. */
export interface Item {
  id: string;
  kind: 'variable' | 'factor';
  type: string;
  tags: string[];
  timestamp?: string;
  solvable: number;
  fixed?: boolean;
  metadata?: string;
  variables?: string[];
  measurement?: number[];
  information?: number[];
  /** By name, in the order of their columns. */
  estimates: Map<string, number[]>;
  record?: string;
}

export function newItem(id: string, kind: Item['kind'], type: string): Item {
  return { id, kind, type, tags: [kind.toUpperCase()], solvable: 1, estimates: new Map() };
}

/** The one that a solve starts from, and that a format with room for one gets. */
export const lastEstimate = ({ estimates }: Item): number[] | undefined => [...estimates.values()].at(-1);

/** Whether two plain values, such as lists of numbers, are equal. */
export const isSame = (one: unknown, other: unknown): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

/** A file's content beyond its variables and factors. Each writer takes only its own format's part. */
export interface Preamble {
  g2o?: string[];
  archive?: [name: string, text: string][];
}

export const factorType = (type: string): FactorType | undefined =>
  Object.hasOwn(FACTOR_TYPES, type) ? FACTOR_TYPES[type] : undefined;

export const triangleSize = (side: number): number => (side * (side + 1)) / 2;

export const isLandmark = ({ type }: Pick<Item, 'type'>): boolean => type.startsWith('Point');

/** x2 comes before x10, which is the order in which a robot made them. */
export const byLabel = new Intl.Collator('en', { numeric: true }).compare;
