import { type Job, phase, stopIfCancelled } from '@/engine/core/job';
import { countOf, freeName, quoted } from '@/engine/core/words';
import type { EdgeList } from '@/engine/graph/csr';
import { Topology } from '@/engine/graph/topology';
import { sharedInt32 } from '@/engine/parallel/memory';
import { isNumeric, KEY_NAMES, type Side, type StoredColumn } from './columns';
import { noteContents } from './contents';
import { Graph } from './graph';
import { lookAlikeWarnings } from './look-alikes';
import { countRows, numberEnds, numberNodes } from './numbering';
import { concatenate, directionSql, fieldAt, type Staged, StagingTable } from './staging';
import type { Store } from './store';
import { type Remarks, typeAttribute } from './typing';
import { runsOnlyUpwards } from './upwards';
import { ASSUMED_DIRECTED, LOOKS_UNDIRECTED } from './wording';

export interface Assembly {
  store: Store;
  job: Job;
  remarks: Remarks;
}

async function gather({ store, job }: Assembly, side: Side, parts: readonly Staged[]): Promise<Staged> {
  if (parts.length > 0) return concatenate(store, parts, job.signal);
  const empty = new StagingTable(store);
  await empty.widen(KEY_NAMES[side].length);
  return { table: empty.name, keys: KEY_NAMES[side].map((_, index) => fieldAt(index)), attributes: [] };
}

interface DirectionChoice {
  directed: boolean;
  /** The SQL condition on edges that need a reversed twin. */
  twinned: string;
  /** Whether neither the files nor the user said. */
  isAssumed?: boolean;
}

async function decideDirection(
  { store, remarks }: Assembly,
  edges: Staged,
  forced?: boolean,
): Promise<DirectionChoice> {
  if (forced === false) return { directed: false, twinned: 'false' };
  const direction = directionSql(edges);
  const [{ oneWay, twoWay }] = await store.database.rows(
    `SELECT count(*) FILTER (${direction}) AS oneWay, count(*) FILTER (NOT ${direction}) AS twoWay
     FROM ${edges.table}`,
  );
  if (oneWay && twoWay) {
    remarks.notes.push(
      `Directions are mixed, so the graph is directed, with ${countOf(twoWay as number, 'undirected edge')} counted both ways.`,
    );
    // A loop is its own reverse.
    return { directed: true, twinned: `NOT ${direction} AND ${edges.keys[0]} <> ${edges.keys[1]}` };
  }
  const stated = forced ?? (oneWay || twoWay ? !twoWay : edges.directed);
  if (stated === undefined) remarks.notes.push(ASSUMED_DIRECTED);
  return { directed: stated ?? true, twinned: 'false', isAssumed: stated === undefined };
}

async function listEdges(
  { store, job }: Assembly,
  edges: Staged,
  ids: string,
  { directed, twinned }: DirectionChoice,
): Promise<EdgeList> {
  if (edges.numbered) {
    const { nodeCount, sources, targets } = edges.numbered;
    return { nodeCount, directed, sources, targets };
  }
  const count = await countRows(store, edges.table);
  const twins = new Int32Array(await countRows(store, `${edges.table} WHERE ${twinned}`));
  const list: EdgeList = {
    nodeCount: await countRows(store, ids),
    directed,
    sources: sharedInt32(count + twins.length),
    targets: sharedInt32(count + twins.length),
  };
  await numberEnds(store, edges, ids, count, list, phase(job, 0.4, 0.85));
  await store.database.fill(`SELECT rowid::INTEGER FROM ${edges.table} WHERE ${twinned}`, [twins]);
  for (const [index, edge] of twins.entries()) {
    list.sources[count + index] = list.targets[edge];
    list.targets[count + index] = list.sources[edge];
  }
  return list;
}

/** Types and names the attributes. `select` makes the query that puts their values in row order. */
export async function storeAttributes(
  { store, job, remarks }: Assembly,
  side: Side,
  staged: Staged,
  select: (values: string) => string,
): Promise<StoredColumn[]> {
  if (staged.attributes.length === 0) return [];
  const given = staged.attributes.map(({ name }) => name);
  const taken = [...KEY_NAMES[side]];
  const columns: Omit<StoredColumn, 'table'>[] = [];
  const values: string[] = [];
  for (const attribute of staged.attributes) {
    stopIfCancelled(job.signal);
    const { type, value } = await typeAttribute(store.database, staged.table, attribute, remarks);
    let name = attribute.name;
    if (attribute.nameIfNumeric && isNumeric({ type })) name = attribute.nameIfNumeric;
    if (name.toLowerCase() === 'weight') name = 'weight';
    if (freeName(name, taken) !== name) name = freeName(name, [...taken, ...given]);
    const field = `a${columns.length}`;
    taken.push(name);
    columns.push({ name, title: name, type, origin: 'file', field });
    values.push(`${value} AS ${field}`);
  }
  const table = await store.tableFromQuery(select(values.join(', ')), job.signal);
  const stored = columns.map((column) => ({ ...column, table }));
  if (side === 'edges') return stored;
  return noteContents(store.database, stored, { table: staged.table, field: staged.keys[0] });
}

/** Of a node that is listed twice, the first value given for each attribute. */
function nodeRows({ table, keys, attributes }: Staged, ids: string, values: string): string {
  const firsts = attributes.map(({ field }) => `arg_min(${field}, rowid) AS ${field}`);
  return `SELECT ${values} FROM ${ids} ids
    LEFT JOIN (SELECT ${keys[0]} AS id, ${firsts.join(', ')} FROM ${table} GROUP BY 1) USING (id)
    ORDER BY ids.rowid`;
}

async function checkDeclarations(
  { store, remarks }: Assembly,
  nodes: Staged,
  ids: string,
  nodeCount: number,
) {
  const examples = async (select: string) =>
    (await store.database.rows(`${select} LIMIT 3`)).map(({ id }) => quoted(id as string)).join(', ');
  const distinct = `SELECT ${nodes.keys[0]} AS id FROM ${nodes.table} GROUP BY 1`;
  const declared = await countRows(store, `(${distinct})`);
  const repeats = (await countRows(store, nodes.table)) - declared;
  if (repeats > 0) {
    const some = await examples(`${distinct} HAVING count(*) > 1 ORDER BY min(rowid)`);
    remarks.warnings.push(
      `Merged ${countOf(repeats, 'repeated listing')} of a node (${some}), keeping the first value of each attribute.`,
    );
  }
  if (declared > 0 && nodeCount > declared) {
    const some = await examples(`SELECT id FROM ${ids} WHERE rowid >= ${declared} ORDER BY rowid`);
    const count = countOf(nodeCount - declared, 'node');
    remarks.warnings.push(`Added ${count} that edges name but nothing declared, starting with ${some}.`);
  }
}

/** Makes a graph of staged nodes and edges, and drops their tables. `directed` overrules the files. */
export async function assembleGraph(
  assembly: Assembly,
  parts: Record<Side, readonly Staged[]>,
  directed?: boolean,
): Promise<Graph> {
  const { store, job } = assembly;
  const nodes = await gather(assembly, 'nodes', parts.nodes);
  const edges = await gather(assembly, 'edges', parts.edges);
  const ids = edges.numbered?.ids ?? (await numberNodes(store, nodes, edges, job.signal));
  job.progress(0.4);
  const direction = await decideDirection(assembly, edges, directed);
  const list = await listEdges(assembly, edges, ids, direction);
  if (direction.isAssumed && (await runsOnlyUpwards(store.database, ids, list))) {
    assembly.remarks.warnings.push(LOOKS_UNDIRECTED);
  }
  await checkDeclarations(assembly, nodes, ids, list.nodeCount);
  assembly.remarks.warnings.push(...(await lookAlikeWarnings(store.database, ids)));
  const edgeRows = (values: string) =>
    `SELECT ${values} FROM ${edges.table} UNION ALL SELECT ${values} FROM ${edges.table} WHERE ${direction.twinned}`;
  const columns = {
    nodes: await storeAttributes(assembly, 'nodes', nodes, (values) => nodeRows(nodes, ids, values)),
    edges: await storeAttributes(assembly, 'edges', edges, edgeRows),
  };
  await store.drop(nodes.table);
  await store.drop(edges.table);
  const ends =
    edges.numbered?.ends ?? (await store.tableFromArrays({ source: list.sources, target: list.targets }));
  job.progress(1);
  return new Graph(store, { topology: new Topology(list), ids: { table: ids, field: 'id' }, ends, columns });
}
