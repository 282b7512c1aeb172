/** Scripts for ArangoDB log in and ask its platform for an engine first. Here the engine is this server. */
import { z } from 'zod';
import { isToken } from '@/server/token';
import { type Route, route } from './route';
import type { Services } from './services';
import { ApiError } from './wire';

/** Clients know an engine by the start of its id, and address it by the end. */
const SERVICE = { serviceId: 'arangodb-gral-weft', status: 'DEPLOYED' };

const serviceSchema = z.object({ serviceId: z.string(), status: z.string() });

export function platformRoutes({ token }: Services): Route[] {
  return [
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
    route({
      method: 'POST',
      path: '/gen-ai/v1/graphanalytics',
      summary: 'Ask for an engine, and be given this server.',
      reply: z.object({ serviceInfo: serviceSchema }),
      handle: () => ({ serviceInfo: SERVICE }),
    }),
    route({
      method: 'POST',
      path: '/gen-ai/v1/list_services',
      summary: 'List the engines, of which this server is the only one.',
      reply: z.object({ services: z.array(serviceSchema) }),
      handle: () => ({ services: [SERVICE] }),
    }),
    route({
      method: 'DELETE',
      path: '/gen-ai/v1/service/:id',
      summary: 'Give the engine back. It keeps running, with its graphs, since other clients share it.',
      reply: z.object({ serviceInfo: serviceSchema }),
      handle: () => ({ serviceInfo: SERVICE }),
    }),
  ];
}
