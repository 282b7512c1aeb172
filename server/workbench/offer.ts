import type { MiddlewareHandler } from 'hono';
import { OFFER_HEADER } from '@/engine/hosting/remote';

/** The page's bytes are the same on every host, so a header tells it that this one can run analyses. */
export const offerWorkbench: MiddlewareHandler = (context, next) => {
  context.header(OFFER_HEADER, '1');
  return next();
};
