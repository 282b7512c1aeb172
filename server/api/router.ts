import { type Context, Hono } from 'hono';
import type { z } from 'zod';
import { explain, InputError } from '@/engine/core/errors';
import type { Route } from './route';
import { ApiError } from './wire';

function parseJson(text: string): unknown {
  try {
    return text.trim() === '' ? {} : JSON.parse(text);
  } catch (error) {
    throw new InputError(`The body is not JSON: ${(error as Error).message}.`);
  }
}

function withoutNulls(json: unknown): unknown {
  if (json === null || typeof json !== 'object' || Array.isArray(json)) return json;
  return Object.fromEntries(Object.entries(json).filter(([, value]) => value !== null));
}

async function readBody(context: Context, schema: z.ZodType): Promise<unknown> {
  const result = schema.safeParse(withoutNulls(parseJson(await context.req.text())));
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new InputError(`The body is wrong${path.length > 0 ? ` at ${path.join('.')}` : ''}: ${message}.`);
}

function refuse(error: Error, context: Context): Response {
  const status = error instanceof ApiError ? error.status : error instanceof InputError ? 400 : 500;
  const code = error instanceof ApiError ? error.code : status;
  return context.json({ error: true, error_code: code, error_message: explain(error) }, status);
}

export function createRouter(routes: Route[]): Hono {
  const router = new Hono().onError(refuse);
  for (const { method, path, body, handle } of routes) {
    router.on(method, path, async (context) => {
      const reply = await handle({
        body: body && (await readBody(context, body)),
        params: context.req.param(),
        context,
      });
      return reply instanceof Response ? reply : context.json(reply);
    });
  }
  return router;
}
