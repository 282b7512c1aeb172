import type { z } from 'zod';
import { column, file, integer, number, seed } from '@/engine/operations/parameters';

export const USUAL_MACHINES = 50;
export const MOST_MACHINES = 10_000;
const MOST_QUERIES = 1_000_000;

const share = (label: string, help: string) => number({ label, help, min: 0, max: 1, advanced: true });
const size = (label: string, help: string) => integer({ label, help, min: 1, max: 200, advanced: true });

export const routingParameters = {
  by: column({
    on: 'nodes',
    label: 'Place by',
    help: 'Nodes with the same value have their first copy on the same machine. Without a column, at random.',
  }).optional(),
  machines: integer({
    label: 'Machines',
    help: `Unless given, ${USUAL_MACHINES}, or one for each value of the column to place by.`,
    min: 1,
    max: MOST_MACHINES,
  }).optional(),
  replicas: integer({ label: 'Copies', help: 'How many machines hold each node.', min: 1, max: 16 }).default(
    3,
  ),
  queries: file({
    label: 'Queries',
    help: 'A text file with the node ids of one query on each line. Without one, queries are grown along the edges.',
  }).optional(),
  count: integer({
    label: 'Queries to generate',
    help: 'How many, when there is no file.',
    min: 1,
    max: MOST_QUERIES,
  }).default(50_000),
  min_size: size('Shortest query', 'The fewest nodes in a generated query.').default(6),
  max_size: size('Longest query', 'The most nodes in a generated query.').default(15),
  precomputed: share(
    'Share known ahead',
    'The first queries are clustered, and the rest arrive live.',
  ).default(0.4),
  theta1: share(
    'Index threshold',
    'A node leads to a cluster when more than this share of its queries have the node. A query needs this share of such nodes to join any.',
  ).default(0.5),
  theta2: share('Overlap to join', 'The share of a query’s nodes that must be common in a cluster.').default(
    0.5,
  ),
  seed,
};

export type RoutingParameters = z.output<z.ZodObject<typeof routingParameters>>;
