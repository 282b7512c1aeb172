import { getMimeType } from 'hono/utils/mime';
import { z } from 'zod';
import { InputError } from '@/engine/core/errors';
import { writerFor } from '@/engine/formats/write';
import { checkArguments } from '@/engine/operations/arguments';
import { findOperation } from '@/engine/operations/catalogue';
import { parseRecipe, type Recipe, recipeSchema } from '@/engine/recipe/recipe';
import { DOCUMENT_EXTENSIONS, isDocument } from '@/node/documents';
import type { JobRecord } from '@/server/api/jobs';
import { type Route, route } from '@/server/api/route';
import type { Services } from '@/server/api/services';
import { ApiError, started, startedSchema } from '@/server/api/wire';
import type { Engine } from '@/server/engines/engines';
import { streamDownload } from './download';

const MOST_PAGE_ROWS = 10_000;

const pageQuery = z.object({
  offset: z.coerce.number().int().min(0).default(0),
  limit: z.coerce.number().int().min(0).max(MOST_PAGE_ROWS).default(1000),
});

const pageSchema = z.object({
  total: z.int(),
  columns: z.array(z.string()),
  rows: z.array(z.array(z.unknown())),
});

/** Finds a mistyped step before any time is spent on reading. */
function checkRecipe({ sources, steps }: Recipe): void {
  if (sources.length === 0 && steps.length === 0)
    throw new InputError('The recipe has no sources and no steps.');
  for (const { op, params, enabled } of steps) {
    if (enabled) checkArguments(findOperation(op), params);
  }
}

function headersFor(file: string): Record<string, string> {
  const type = isDocument(file)
    ? getMimeType(file.toLowerCase())
    : writerFor(file, DOCUMENT_EXTENSIONS).mimeType;
  return {
    'Content-Type': type ?? 'application/octet-stream',
    // A report or a picture holds users' text, so it never opens as a page of this origin.
    'Content-Disposition': 'attachment',
    'Content-Security-Policy': 'sandbox',
  };
}

export function recipeRoutes({ engines, jobs }: Services): Route[] {
  const enginesByJob = new WeakMap<JobRecord, Engine<'recipe'>>();

  function submit(recipe: Recipe, folder: string): JobRecord {
    checkRecipe(recipe);
    jobs.checkRoom();
    const engine = engines.start('recipe');
    const record = jobs.submit({
      compType: 'Recipe',
      async run(job) {
        try {
          await engine.call('run', { recipe, folder }, job);
          record.memory = engine.memory;
        } catch (error) {
          engine.stop();
          throw error;
        }
      },
      onDelete: () => engine.stop('The job was deleted.'),
    });
    enginesByJob.set(record, engine);
    return record;
  }

  function resultsOf(id: string): Engine<'recipe'> {
    const record = jobs.get(id);
    const engine = enginesByJob.get(record);
    if (!engine) throw new ApiError(404, `Job ${id} is not a recipe.`);
    if (record.state === 'failed') throw new InputError(`Job ${id} has no results. ${record.error}`);
    if (record.state !== 'done') throw new InputError(`Job ${id} has not finished yet.`);
    return engine;
  }

  return [
    route({
      method: 'POST',
      path: '/v1/recipes',
      summary: 'Run a recipe as a job.',
      query: z.object({
        folder: z.string().default('').describe("Where in the data folder the recipe's files are."),
      }),
      body: z.preprocess(parseRecipe, recipeSchema),
      reply: startedSchema,
      handle: ({ body, query }) => started(submit(body, query.folder)),
    }),
    route({
      method: 'GET',
      path: '/v1/recipes/:id',
      summary: "Read a recipe job's report, as `weft run --json` prints it.",
      query: z.object({ rows: z.stringbool().default(false).describe('Add every node and edge.') }),
      async handle({ params, query, context }) {
        const report = await streamDownload(
          resultsOf(params.id),
          { withRows: query.rows },
          context.env.outgoing,
        );
        return context.body(report, 200, { 'Content-Type': 'application/json' });
      },
    }),
    ...(['nodes', 'edges'] as const).map((side) =>
      route({
        method: 'GET',
        path: `/v1/recipes/:id/${side}`,
        summary: `Read a page of a recipe job's ${side}.`,
        query: pageQuery,
        reply: pageSchema,
        handle: ({ params, query }) => resultsOf(params.id).call('page', { side, ...query }),
      }),
    ),
    route({
      method: 'GET',
      path: '/v1/recipes/:id/files/:name',
      summary:
        "Download a recipe job's graph, a table, a picture or the HTML report, by the name's extension.",
      query: z.object({
        clusters: z.string().optional().describe("The column that groups a DOT file's nodes."),
      }),
      async handle({ params: { id, name }, query, context }) {
        const headers = headersFor(name);
        const file = await streamDownload(resultsOf(id), { file: name, ...query }, context.env.outgoing);
        return context.body(file, 200, headers);
      },
    }),
  ];
}
