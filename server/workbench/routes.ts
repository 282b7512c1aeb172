import { z } from 'zod';
import { type FolderListing, MORE_HEADER } from '@/engine/hosting/remote';
import { type Route, route } from '@/server/api/route';
import type { Services } from '@/server/api/services';
import type { Entry } from '@/server/data-folder';
import { checkRelease } from './release';
import { Sessions } from './sessions';

const MOST_LISTED = 200;
const SESSION = '/v1/workbench/sessions/:id';

const listingSchema = z.object({
  entries: z.array(z.object({ name: z.string(), size: z.int().optional().describe('A folder has none.') })),
  leftOut: z.int(),
});
const noReply = z.object({});

function listingOf(entries: Entry[], search: string): FolderListing {
  const found = entries
    .filter(({ name }) => name.toLowerCase().includes(search.toLowerCase()))
    .sort((one, other) => Number(other.isFolder) - Number(one.isFolder))
    .map(({ name, isFolder, size }) => (isFolder ? { name } : { name, size }));
  return { entries: found.slice(0, MOST_LISTED), leftOut: Math.max(0, found.length - MOST_LISTED) };
}

/** What the page uses to run on the server. They change with the page, so they are not for scripts. */
export function workbenchRoutes({ data, engines }: Services): Route[] {
  const sessions = new Sessions(engines);
  return [
    route({
      method: 'GET',
      path: '/v1/workbench/files',
      summary: 'For the workbench: list a folder.',
      query: z.object({ folder: z.string().default(''), search: z.string().default('') }),
      reply: listingSchema,
      handle: async ({ query }) => listingOf(await data.list(query.folder), query.search),
    }),
    route({
      method: 'POST',
      path: '/v1/workbench/sessions',
      summary: 'For the workbench: open a session.',
      body: z.object({ release: z.string().optional() }),
      reply: z.object({ id: z.string() }),
      async handle({ body }) {
        if (body.release) await checkRelease(body.release);
        return { id: sessions.start() };
      },
    }),
    route({
      method: 'GET',
      path: SESSION,
      summary: 'For the workbench: keep a session open.',
      reply: noReply,
      handle({ params }) {
        sessions.get(params.id);
        return {};
      },
    }),
    route({
      method: 'POST',
      path: SESSION,
      summary: 'For the workbench: send a piece of a call.',
      reply: noReply,
      async handle({ params, context: { req } }) {
        const session = sessions.get(params.id);
        const bytes = new Uint8Array(await req.arrayBuffer());
        await session.receive({ bytes, isLast: req.header(MORE_HEADER) === undefined });
        return {};
      },
    }),
    route({
      method: 'GET',
      path: `${SESSION}/replies`,
      summary: 'For the workbench: wait for the next piece of the replies.',
      async handle({ params, context }) {
        const piece = await sessions.get(params.id).take();
        if (!piece) return context.body(null, 204);
        if (!piece.isLast) context.header(MORE_HEADER, '1');
        return context.body(piece.bytes, 200, { 'Content-Type': 'application/octet-stream' });
      },
    }),
    route({
      method: 'DELETE',
      path: SESSION,
      summary: 'For the workbench: close a session.',
      reply: noReply,
      handle({ params }) {
        sessions.close(params.id);
        return {};
      },
    }),
  ];
}
