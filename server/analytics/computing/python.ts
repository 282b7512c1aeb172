/** Runs a client's function in the operator's Python, which is trusted with everything that the server may do. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { InputError } from '@/engine/core/errors';
import { stopIfCancelled } from '@/engine/core/job';
import { hasParallelEdges } from '@/engine/formats/parallel-edges';
import type { Value } from '@/engine/store/database';
import type { Graph } from '@/engine/store/graph';
import { scanRows } from '@/engine/store/rows';
import { StagingTable } from '@/engine/store/staging';
import { PYTHON_RUNNER } from '@/node/installed';
import type { PythonRequest } from '@/server/analytics/requests';
import type { Computation } from './computation';

const PYTHON = process.env.PYTHON || (process.platform === 'win32' ? 'python' : 'python3');

/** `values` pairs ids with JSON text. */
type Answer = { values: [string, string][] } | { memory: number } | { error: string } | { done: true };

const asLine = (value: unknown) => `${JSON.stringify(value)}\n`;

const attributesOf = (names: string[], values: Value[]) =>
  Object.fromEntries(names.map((name, at) => [name, values[at]]).filter(([, value]) => value !== null));

async function* requestLines({ graph, loaded }: Computation, request: PythonRequest): AsyncGenerator<string> {
  yield asLine({
    function: request.function,
    directed: graph.topology.directed && !request.undirected,
    parallel: !request.undirected && (await hasParallelEdges(graph)),
  });
  const nodeNames = [...loaded.attributes.keys()];
  for await (const rows of scanRows(graph, 'nodes'))
    yield asLine({ nodes: rows.map(([id, ...values]) => [id, attributesOf(nodeNames, values)]) });
  const edgeNames = graph.columns.edges.map(({ name }) => name);
  for await (const rows of scanRows(graph, 'edges'))
    yield asLine({ edges: rows.map(([from, to, ...values]) => [from, to, attributesOf(edgeNames, values)]) });
}

/** Values of one plain type get a column of that type, and any others stay JSON. */
async function selectTyped({ database }: Graph, table: string): Promise<string> {
  const found = await database.rows(`SELECT DISTINCT json_type(c1) AS type FROM ${table} WHERE c1 <> 'null'`);
  const types = found.map(({ type }) => String(type).replace('UBIGINT', 'BIGINT')).sort();
  const common = [...new Set(types)].join().replace('BIGINT,DOUBLE', 'DOUBLE');
  const isPlain = ['BIGINT', 'DOUBLE', 'BOOLEAN', 'VARCHAR'].includes(common);
  const [{ fits }] = await database.rows(
    `SELECT count(*) = 0 AS fits FROM ${table} WHERE regexp_full_match(c1, '-?[0-9]+') AND TRY_CAST(c1 AS BIGINT) IS NULL`,
  );
  const value = isPlain && fits ? `(c1::JSON ->> '$')::${common}` : `nullif(c1, 'null')::JSON`;
  return `SELECT c0 AS id, ${value} AS value FROM ${table}`;
}

export async function python(computation: Computation, request: PythonRequest): Promise<string> {
  const { graph, job } = computation;
  const results = new StagingTable(graph.store);
  await results.widen(2);
  const env = request.use_cugraph ? { ...process.env, NX_CUGRAPH_AUTOCONFIG: 'True' } : process.env;
  const child = spawn(PYTHON, ['-B', fileURLToPath(PYTHON_RUNNER)], {
    env,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  await once(child, 'spawn').catch(() => {
    throw new InputError(`The server cannot start ${PYTHON}. Set PYTHON to a Python that has NetworkX.`);
  });
  // Python stops reading when it fails, and then says why.
  const sending = pipeline(requestLines(computation, request), child.stdin).catch(() => {});
  try {
    stopIfCancelled(job.signal);
    for await (const line of createInterface({ input: child.stdout, signal: job.signal })) {
      const answer: Answer = JSON.parse(line);
      if ('error' in answer) throw new InputError(answer.error);
      if ('done' in answer) return await selectTyped(graph, results.name);
      if ('memory' in answer) computation.onHelperMemory(answer.memory);
      else await results.append([0, 1].map((at) => answer.values.map((pair) => pair[at])));
    }
    throw new InputError('Python ended before worker had returned.');
  } finally {
    child.kill('SIGKILL');
    await sending;
  }
}
