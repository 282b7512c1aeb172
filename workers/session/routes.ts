import { unwatched } from '@/engine/core/job';
import { findRoute, type RouteQuery } from '@/engine/operations/paths/route';
import { choicesOf } from './choices';
import type { Current } from './current';

const MOST_NAMED = 60;

/** A route for the console, with its first stops by name. There is no `found` when the ends are not joined. */
export async function route({ analysis: { graph }, pool }: Current, query: RouteQuery) {
  const found = await findRoute(graph, pool.compute(unwatched), query);
  return { query, found, stops: await choicesOf(graph, found?.nodes.slice(0, MOST_NAMED) ?? []) };
}
