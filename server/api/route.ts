import type { HttpBindings } from '@hono/node-server';
import type { Context } from 'hono';
import type { z } from 'zod';

interface RouteRequest<Body, Query> {
  /** Checked against the route's schema. */
  body: Body;
  query: Query;
  params: Record<string, string>;
  context: Context<{ Bindings: HttpBindings }>;
}

/** A route is declared once. Validation, 404s, 405s and the OpenAPI document derive from that. */
export interface Route<
  Body extends z.ZodType = z.ZodType,
  Reply extends z.ZodType = z.ZodType,
  Query extends z.ZodObject = z.ZodObject,
> {
  method: 'GET' | 'POST' | 'DELETE';
  /** With `:name` for a parameter. */
  path: string;
  summary: string;
  /** A field that is null counts as missing, and an empty body as `{}`. */
  body?: Body;
  query?: Query;
  /** Needs no token. */
  isPublic?: boolean;
  /** Left out when the reply is not JSON. */
  reply?: Reply;
  /** Refuses by throwing an `InputError` or an `ApiError`. */
  handle(
    request: RouteRequest<z.output<Body>, z.output<Query>>,
  ): z.input<Reply> | Response | Promise<z.input<Reply> | Response>;
}

export function route<Body extends z.ZodType, Reply extends z.ZodType, Query extends z.ZodObject>(
  declaration: Route<Body, Reply, Query>,
): Route {
  return declaration;
}
