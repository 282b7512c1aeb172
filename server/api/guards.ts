import type { MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { MB } from '@/server/settings';
import { isToken } from '@/server/token';
import { ApiError } from './wire';

/**
 * No Content-Type is needed, so any page could post here without asking first. A browser names the page
 * in Origin, and where it leaves that out, as for an image, says in Sec-Fetch-Site whose it is.
 */
export const refuseOtherSites: MiddlewareHandler = ({ req }, next) => {
  const [origin, site] = [req.header('Origin'), req.header('Sec-Fetch-Site')];
  const isOwnOrigin =
    origin === undefined || origin.replace(/^https?:\/\//, '') === req.header('Host')?.toLowerCase();
  // Behind a proxy that rewrites Host, only the browser knows that the page is ours.
  if (site === 'same-origin' || (isOwnOrigin && (site === undefined || site === 'none'))) return next();
  throw new ApiError(403, 'This server does not answer pages of other origins.');
};

export function requireToken(token: string | undefined): MiddlewareHandler {
  return (context, next) => {
    const guess = /^bearer +(\S+)$/i.exec(context.req.header('Authorization') ?? '')?.[1];
    if (token === undefined || isToken(guess ?? '', token)) return next();
    context.header('WWW-Authenticate', 'Bearer');
    throw new ApiError(
      401,
      guess ? 'The token is wrong.' : "This server needs its token, as 'Authorization: Bearer TOKEN'.",
    );
  };
}

export function limitBody(megabytes: number): MiddlewareHandler {
  return bodyLimit({
    maxSize: megabytes * MB,
    onError(context) {
      // The rest of the body is never read, so the connection cannot carry another request.
      context.header('Connection', 'close');
      throw new ApiError(413, `The request is larger than the ${megabytes} MB that --body allows.`);
    },
  });
}
