import { Hono, type MiddlewareHandler } from 'hono';
import { COMMON_HEADERS } from '@/engine/hosting/headers';
import { isLoopback } from './address';
import { staticFiles } from './static-files';

const isolate: MiddlewareHandler = (context, next) => {
  for (const [name, value] of Object.entries(COMMON_HEADERS)) context.header(name, value);
  return next();
};

/** Another site can point its own name at 127.0.0.1 (DNS rebinding), but its requests still carry that name. */
const refuseForeignHosts: MiddlewareHandler = async (context, next) => {
  const name = context.req.header('Host')?.replace(/:\d+$/, '') ?? '';
  if (isLoopback(name)) return next();
  return context.text(
    'This server answers only to localhost. To allow other names, start it with --host.',
    403,
  );
};

export function createApp(folder: string, { onLoopback, api }: { onLoopback: boolean; api?: Hono }): Hono {
  const app = new Hono();
  app.use(isolate);
  if (onLoopback) app.use(refuseForeignHosts);
  if (api) app.route('/', api);
  app.get('*', staticFiles(folder));
  app.all('*', (context) => context.text('Only GET and HEAD are allowed.', 405, { Allow: 'GET, HEAD' }));
  return app;
}
