import { column, columns, flag, integer } from '@/engine/operations/parameters';
import { isNumeric } from '@/engine/store/columns';
import { type GraphFacts, LABEL_NAMES } from '@/engine/store/graph';

const SIDE_NAMES = ['side', 'bipartite'];

export const hasColumn = (columns: GraphFacts['columns']['nodes'], names: string[]): boolean =>
  columns.some(({ name }) => names.includes(name.toLowerCase()));

export const looksTwoMode = ({ columns }: GraphFacts): boolean => hasColumn(columns.nodes, SIDE_NAMES);

const PLACE_NAMES = /^(x|y|z|lat|lon|lng|latitude|longitude)$/i;

/** Two measures of the nodes, beside those that only place them in a picture. */
export const hasMeasures = ({ columns }: GraphFacts): boolean =>
  columns.nodes.filter((column) => isNumeric(column) && !PLACE_NAMES.test(column.name)).length >= 2;

// A column called `label` often holds the classes.
const NOT_CLASSES = [...LABEL_NAMES.filter((name) => name !== 'label'), ...SIDE_NAMES];

/** A column of the user's own that may sort nodes into classes, beside those that name or place them. */
export const hasCategories = ({ columns }: GraphFacts): boolean =>
  columns.nodes.some(({ name, type, origin }) => {
    const isTaken = NOT_CLASSES.includes(name.toLowerCase()) || PLACE_NAMES.test(name);
    return origin === 'file' && type !== 'number' && !isTaken;
  });

/** For telling the two sides of a graph apart, named as "users" and "items". */
export const sideParameters = (rows: string, others: string) => ({
  side: column({
    on: 'nodes',
    label: 'Kind of node',
    help: `A column that tells ${rows} from ${others}. Without one, the edges do.`,
    automatic: true,
    advanced: true,
  }).optional(),
  swap: flag({
    label: 'Swap the sides',
    help: `For edges that name ${others} first and ${rows} second.`,
    advanced: true,
  }).default(false),
});

export const pointParameters = {
  columns: columns({
    on: 'nodes',
    numeric: true,
    label: 'Columns',
    help: 'The numbers by which to compare nodes.',
  }),
  standardize: flag({
    label: 'Standardise',
    help: 'Gives each column the same spread, so that its unit does not matter.',
  }).default(false),
};

export const mostRounds = (rounds: number) =>
  integer({
    label: 'Most rounds',
    help: 'It stops after this many, settled or not.',
    min: 1,
    max: 10_000,
    advanced: true,
  }).default(rounds);

export const tries = (count: number) =>
  integer({
    label: 'Tries',
    help: 'How many random starts to make. The best fit is kept.',
    min: 1,
    max: 100,
    advanced: true,
  }).default(count);
