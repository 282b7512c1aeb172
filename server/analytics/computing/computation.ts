import type { Job } from '@/engine/core/job';
import { checkArguments } from '@/engine/operations/arguments';
import { findOperation } from '@/engine/operations/catalogue';
import type { Pool } from '@/engine/parallel/pool';
import { type Computed, runStep } from '@/engine/recipe/run-step';
import type { StoredColumn } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { attributeOf, type Loaded } from '@/server/analytics/loading/loaded';

/** One job's work on a loaded graph. It ends in a SELECT of each result's `id` and `value`. */
export class Computation {
  readonly graph: Graph;
  readonly warnings: string[] = [];

  constructor(
    readonly loaded: Loaded,
    private readonly pool: Pool,
    readonly job: Job,
    /** Tells the server how many bytes a process that the job started has taken. */
    readonly onHelperMemory: (bytes: number) => void,
  ) {
    this.graph = loaded.graph;
  }

  attribute(name: string): Promise<StoredColumn> {
    return attributeOf(this.loaded, name);
  }

  /** Runs an operation of the catalogue. `columns` are for those of its parameters that name one. */
  async run(
    op: string,
    given: Record<string, unknown>,
    columns: Record<string, StoredColumn> = {},
  ): Promise<Computed> {
    const { graph, pool, job } = this;
    const operation = findOperation(op);
    const named = Object.entries(columns).map(([parameter, column]) => [parameter, column.name]);
    const parameters = checkArguments(operation, { ...given, ...Object.fromEntries(named) });
    const input = graph.withColumns('nodes', Object.values(columns));
    const computed = await runStep(operation, parameters, input, { compute: pool.compute(job), job });
    this.warnings.push(...computed.warnings);
    return computed;
  }

  /** The column that an operation writes, for each vertex. `value` turns SQL for it into what is stored. */
  select({ columns: [{ column }] }: Computed, value = (cell: string) => cell): string {
    const { table, field } = this.graph.ids;
    return `SELECT ids.${field} AS id, ${value(`found.${column.field}`)} AS value
      FROM ${table} ids POSITIONAL JOIN ${column.table} found`;
  }
}
