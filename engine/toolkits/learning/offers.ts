/** The signs by which a graph is offered the learning operations. */

import { isAmount } from '@/engine/store/amounts';
import type { GraphFacts } from '@/engine/store/graph';

const SIDE_NAMES = ['side', 'bipartite'];

export const hasColumn = (columns: GraphFacts['columns']['nodes'], names: string[]): boolean =>
  columns.some(({ name }) => names.includes(name.toLowerCase()));

export const looksTwoMode = ({ columns }: GraphFacts): boolean => hasColumn(columns.nodes, SIDE_NAMES);

/** Two measures that came with the nodes. Nearly any graph has two among its steps' results. */
export const hasMeasures = ({ columns }: GraphFacts): boolean =>
  columns.nodes.filter((column) => column.origin === 'file' && isAmount(column)).length >= 2;

/** A column that gives some nodes a class and leaves the rest to be worked out. */
export const hasKnownClasses = ({ columns }: GraphFacts): boolean =>
  columns.nodes.some(({ holds }) => holds === 'some classes');
