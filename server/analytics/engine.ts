/** The engine process of one loaded graph. Its methods are called one at a time, a load first. */
import type { Job } from '@/engine/core/job';
import type { Assembly } from '@/engine/store/assemble';
import { Store } from '@/engine/store/store';
import type { EngineContext } from '@/server/engines/protocol';
import { DatabaseFolder } from './collections/database-folder';
import { aggregatecomponents, scc, wcc } from './computing/components';
import { Computation } from './computing/computation';
import { betweennesscentrality, effectivecloseness, shortestPaths } from './computing/paths';
import { attributepropagation, labelpropagation } from './computing/propagation';
import { python } from './computing/python';
import { irank, linerank, pagerank } from './computing/ranks';
import { loadCollections } from './loading/from-collections';
import { loadFile } from './loading/from-file';
import { loadQueries } from './loading/from-sql';
import type { Loaded } from './loading/loaded';
import { sizeOf } from './loading/size';
import { toParquet } from './parquet';

export function open({ host, data, emit }: EngineContext) {
  const store = new Store(host.database);
  let loaded: Loaded;
  const tidy = () => store.keepOnly(new Set(loaded.graph.tables()));

  function loading<Request extends { database: string }>(
    load: (folder: DatabaseFolder, request: Request, assembly: Assembly) => Promise<Loaded>,
  ) {
    return async (request: Request, job: Job) => {
      const remarks = { notes: [], warnings: [] as string[] };
      loaded = await load(await DatabaseFolder.open(data, request.database), request, {
        store,
        job,
        remarks,
      });
      await tidy();
      return { size: await sizeOf(loaded.graph), warnings: remarks.warnings };
    };
  }

  function computing<Request>(compute: (computation: Computation, request: Request) => Promise<string>) {
    return async (request: Request, job: Job) => {
      const computation = new Computation(loaded, host.pool, job, emit);
      try {
        const bytes = await toParquet(host.database, await compute(computation, request), job.signal);
        return { bytes, warnings: computation.warnings };
      } finally {
        await tidy();
      }
    };
  }

  return {
    loadCollections: loading(loadCollections),
    loadFile: loading(loadFile),
    loadQueries: loading(loadQueries),
    wcc: computing(wcc),
    scc: computing(scc),
    aggregatecomponents: computing(aggregatecomponents),
    pagerank: computing(pagerank),
    irank: computing(irank),
    linerank: computing(linerank),
    labelpropagation: computing(labelpropagation),
    attributepropagation: computing(attributepropagation),
    betweennesscentrality: computing(betweennesscentrality),
    effectivecloseness: computing(effectivecloseness),
    shortestPaths: computing(shortestPaths),
    python: computing(python),
  };
}
