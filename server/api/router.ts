import { type Handler, Hono } from 'hono';
import { limitBody, refuseOtherSites, requireToken } from './guards';
import { readBody, readQuery } from './request';
import type { Route } from './route';
import type { Services } from './services';
import { ApiError, refuse } from './wire';

/** Hosted engines are addressed by an id, and scripts have these built in. Any id means this server. */
const PREFIXES = ['/', '/gral/:engine', '/graph-analytics/engines/:engine'];

function handlerFor({ body, query, handle }: Route): Handler {
  return async (context) => {
    context.header('Cache-Control', 'no-store');
    const reply = await handle({
      body: body && readBody(body, await context.req.text()),
      query: query ? readQuery(query, context.req.query()) : {},
      params: context.req.param(),
      context,
    });
    return reply instanceof Response ? reply : context.json(reply);
  };
}

function refuseMethod(allowed: string): Handler {
  return (context) => {
    context.header('Allow', allowed);
    throw new ApiError(405, `This path takes ${allowed}, not ${context.req.method}.`);
  };
}

export function createRouter(routes: Route[], { token, limits }: Services): Hono {
  const plain = new Hono().onError(refuse);
  for (const route of routes) {
    const checkToken = requireToken(route.isPublic ? undefined : token);
    plain.on(
      route.method,
      route.path,
      refuseOtherSites,
      checkToken,
      limitBody(limits.body),
      handlerFor(route),
    );
  }
  for (const path of new Set(routes.map((route) => route.path))) {
    const methods = routes.filter((route) => route.path === path).map((route) => route.method);
    plain.all(path, refuseOtherSites, refuseMethod(methods.join(', ')));
  }
  const router = new Hono();
  for (const prefix of PREFIXES) router.route(prefix, plain);
  return router;
}
