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
  /** By name. */
  estimates: Map<string, number[]>;
  record?: string;
}
