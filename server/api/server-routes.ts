import { z } from 'zod';
import { version } from '@/package.json';
import { isToken } from '@/server/token';
import { type Route, route } from './route';
import type { Services } from './services';
import { ApiError, NO_ERROR, outcomeSchema } from './wire';

export function serverRoutes({ token }: Services): Route[] {
  return [
    route({
      method: 'GET',
      path: '/v1/version',
      summary: "Read Weft's version and the API's.",
      reply: z.object({ version: z.string(), apiMinVersion: z.int(), apiMaxVersion: z.int() }),
      handle: () => ({ version, apiMinVersion: 1, apiMaxVersion: 1 }),
    }),
    route({
      method: 'DELETE',
      path: '/v1/shutdown',
      summary: 'Stop the server, and all its jobs.',
      reply: outcomeSchema,
      handle({ context }) {
        context.env.outgoing.once('close', () => process.exit());
        return { error: false, ...NO_ERROR };
      },
    }),
    route({
      method: 'POST',
      path: '/_open/auth',
      summary: "Log in as scripts for ArangoDB do, with the server's token as the password and any name.",
      isPublic: true,
      body: z.object({ username: z.string().default(''), password: z.string().default('') }),
      reply: z.object({ jwt: z.string().describe('The bearer token. It does not expire, and is no JWT.') }),
      handle({ body }) {
        if (token === undefined || isToken(body.password, token)) return { jwt: token ?? 'none-needed' };
        throw new ApiError(401, "The password must be the server's token.");
      },
    }),
  ];
}
