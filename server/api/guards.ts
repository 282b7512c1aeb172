import { setTimeout } from 'node:timers/promises';
import type { MiddlewareHandler } from 'hono';
import { MB } from '@/server/settings';
import { isToken } from '@/server/token';
import { ApiError } from './wire';

const DISCARD_MS = 2000;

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

/** Many clients read no reply until they have sent everything, and would see only a broken connection. */
async function discardRest(body: ReadableStream): Promise<void> {
  await Promise.race([body.pipeTo(new WritableStream()).catch(() => {}), setTimeout(DISCARD_MS)]);
}

/** The whole body, or nothing if it is longer than `most` bytes. */
async function readUpTo(
  body: ReadableStream<Uint8Array>,
  most: number,
): Promise<Buffer<ArrayBuffer> | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body.values({ preventCancel: true })) {
    size += chunk.length;
    if (size > most) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Hono's own limit leaves the body locked, so that the rest of it could not be discarded. */
export function limitBody(megabytes: number): MiddlewareHandler {
  const most = megabytes * MB;
  return async (context, next) => {
    const { raw } = context.req;
    const length = context.req.header('Content-Length');
    if (Number(length) <= most || !raw.body) return next();
    const body = length === undefined && (await readUpTo(raw.body, most));
    if (body) {
      context.req.raw = new Request(raw, { body });
      return next();
    }
    await discardRest(raw.body);
    context.header('Connection', 'close');
    throw new ApiError(413, `The request is larger than the ${megabytes} MB that --body allows.`);
  };
}
