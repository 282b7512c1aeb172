import { InputError } from '@/engine/core/errors';
import type { Job } from '@/engine/core/job';
import type { JobRecord } from '@/server/api/jobs';
import type { Services } from '@/server/api/services';
import { ApiError } from '@/server/api/wire';
import type { Engine } from '@/server/engines/engines';
import type { GraphSize } from './loading/size';

export type GraphEngine = Engine<'graph'>;

export interface GraphRecord {
  id: number;
  engine: GraphEngine;
  /** Missing while it loads. */
  size?: GraphSize;
}

export type Load = (engine: GraphEngine, job: Job) => Promise<{ size: GraphSize; warnings: string[] }>;

/** The graphs that are loaded or loading. One lasts as long as its engine process. */
export class Graphs {
  private readonly records = new Map<number, GraphRecord>();
  private lastId = 0;

  constructor(private readonly services: Services) {}

  /** A load that fails or is cancelled drops its graph. */
  load(load: Load): { graph: GraphRecord; job: JobRecord } {
    const { jobs, engines } = this.services;
    jobs.checkRoom();
    const engine = engines.start('graph');
    const graph: GraphRecord = { id: ++this.lastId, engine };
    this.records.set(graph.id, graph);
    engine.ended.addEventListener('abort', () => this.records.delete(graph.id));
    const dropUnlessLoaded = () => {
      if (!graph.size) engine.stop();
    };
    async function run(job: Job, record: JobRecord): Promise<void> {
      try {
        const { size, warnings } = await load(engine, job);
        graph.size = size;
        record.memory = size.vertexBytes + size.edgeBytes;
        record.warnings = warnings;
      } finally {
        dropUnlessLoaded();
      }
    }
    return { graph, job: jobs.submit({ compType: '', graphId: graph.id, run, onDelete: dropUnlessLoaded }) };
  }

  list(): GraphRecord[] {
    return [...this.records.values()];
  }

  /** Refuses an unknown graph with 404. */
  get(id: number | string): GraphRecord {
    const record = /^\d+$/.test(String(id)) && this.records.get(Number(id));
    if (record) return record;
    throw new ApiError(404, `There is no graph ${id}.`);
  }

  loaded(id: number): GraphRecord {
    const record = this.get(id);
    if (record.size) return record;
    throw new InputError(`Graph ${id} is still loading. Wait for its job to end.`);
  }
}
