import { type Context, Hono, type MiddlewareHandler } from 'hono';
import { COMMON_HEADERS } from '@/engine/hosting/headers';
import { isLoopback } from './address';
import { staticFiles } from './static-files';
import { offerWorkbench } from './workbench/offer';

const isolate: MiddlewareHandler = (context, next) => {
  for (const [name, value] of Object.entries(COMMON_HEADERS)) context.header(name, value);
  return next();
};

type Refuse = (status: 403 | 404, message: string, context: Context) => Response;

/** What `--data` adds: routes that come before the app's files, and errors in their form. */
export interface Api {
  router: Hono;
  refuse: Refuse;
}

const refuseInText: Refuse = (status, message, context) => context.text(message, status);

/** Another site can point its own name at 127.0.0.1 (DNS rebinding), but its requests still carry that name. */
function refuseForeignHosts(refuse: Refuse): MiddlewareHandler {
  return async (context, next) => {
    const name = context.req.header('Host')?.replace(/:\d+$/, '') ?? '';
    if (isLoopback(name)) return next();
    return refuse(
      403,
      'This server answers only to localhost. To allow other names, start it with --host.',
      context,
    );
  };
}

export function createApp(folder: string, { onLoopback, api }: { onLoopback: boolean; api?: Api }): Hono {
  const app = new Hono();
  app.use(isolate);
  if (onLoopback) app.use(refuseForeignHosts(api?.refuse ?? refuseInText));
  if (api) app.use('/', offerWorkbench);
  if (api) app.route('/', api.router);
  app.get('*', staticFiles(folder));
  if (api)
    app.notFound((context) =>
      api.refuse(404, 'There is nothing at this path. /openapi.json lists the routes.', context),
    );
  else app.all('*', (context) => context.text('Only GET and HEAD are allowed.', 405, { Allow: 'GET, HEAD' }));
  return app;
}
