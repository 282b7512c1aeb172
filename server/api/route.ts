import type { Context } from 'hono';
import type { z } from 'zod';

interface RouteRequest<Body> {
  /** Checked against the route's schema. */
  body: Body;
  params: Record<string, string>;
  context: Context;
}

/** A route is declared once. Validation, 404s, 405s and the OpenAPI document derive from that. */
export interface Route<Body extends z.ZodType = z.ZodType, Reply extends z.ZodType = z.ZodType> {
  method: 'GET' | 'POST' | 'DELETE';
  /** Under `/v1/`, with `:name` for a parameter. */
  path: string;
  summary: string;
  /** A field that is null counts as missing, and an empty body as `{}`. */
  body?: Body;
  /** Left out when the reply is not JSON. */
  reply?: Reply;
  /** Refuses by throwing an `InputError` or an `ApiError`. */
  handle(
    request: RouteRequest<z.output<Body>>,
  ): z.input<Reply> | Response | Promise<z.input<Reply> | Response>;
}

export function route<Body extends z.ZodType, Reply extends z.ZodType>(
  declaration: Route<Body, Reply>,
): Route {
  return declaration;
}
