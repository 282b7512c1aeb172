import { z } from 'zod';
import { version } from '@/package.json';
import { type Route, route } from './route';
import { NO_ERROR, outcomeSchema } from './wire';

export function serverRoutes(): Route[] {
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
  ];
}
