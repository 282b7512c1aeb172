import { column, columns, flag, integer } from '@/engine/operations/parameters';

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
