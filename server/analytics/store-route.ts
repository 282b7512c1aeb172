import { InputError } from '@/engine/core/errors';
import type { Job } from '@/engine/core/job';
import { countOf, quoted } from '@/engine/core/words';
import { type Route, route } from '@/server/api/route';
import type { Services } from '@/server/api/services';
import { ApiError, started, startedSchema } from '@/server/api/wire';
import type { Engine } from '@/server/engines/engines';
import { type StoreRequest, storeRequest } from './requests';
import type { Results } from './results';

const RESERVED_NAMES = ['', 'id', '_id', '_key', '_from', '_to'];
/** The storing process waits this long for another store, since starting one takes longer than most stores. */
const LINGER_MS = 2000;

function checkNames({ job_ids, attribute_names: names }: StoreRequest): void {
  if (job_ids.length !== names.length || names.length === 0) {
    const given = `${countOf(job_ids.length, 'job')} and ${countOf(names.length, 'name')}`;
    throw new InputError(`Give one of "attribute_names" for each of "job_ids". There are ${given}.`);
  }
  const taken = new Set(RESERVED_NAMES);
  for (const name of names) {
    if (taken.has(name.toLowerCase()))
      throw new InputError(
        `An attribute cannot be called ${quoted(name)}: that name is empty, reserved or repeated.`,
      );
    taken.add(name.toLowerCase());
  }
}

export function storeRoute({ jobs, engines }: Services, results: Results): Route {
  let engine: Engine<'store'> | undefined;
  let idle: NodeJS.Timeout | undefined;

  async function store(request: StoreRequest & { results: Uint8Array[] }, job: Job): Promise<void> {
    clearTimeout(idle);
    if (!engine || engine.ended.aborted) engine = engines.start('store');
    try {
      await engine.call('store', request, job);
    } finally {
      idle = setTimeout(() => engine?.stop(), LINGER_MS).unref();
    }
  }

  function sourceOf(id: number) {
    const source = jobs.find(id);
    if (source) return source;
    throw new ApiError(400, `There is no job ${id}.`, 404);
  }

  return route({
    method: 'POST',
    path: '/v1/storeresults',
    summary: "Write jobs' results into a collection, atomically.",
    body: storeRequest,
    reply: startedSchema,
    handle({ body }) {
      checkNames(body);
      const sources = body.job_ids.map(sourceOf);
      const waiting = [{ ...body, results: sources.map((source) => results.of(source)) }];
      return started(
        jobs.submit({
          compType: 'Store Operation',
          graphId: sources[0].request.graphId,
          // One lane for all, so that no store overwrites what another has just added.
          lane: store,
          // Taken out of the list, so that this job does not keep the results alive.
          run: (job) => store(waiting.splice(0)[0], job),
        }),
      );
    },
  });
}
