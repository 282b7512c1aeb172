import { afterAll } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { loadGraph } from '@/engine/formats/load';
import { writeGraph } from '@/engine/formats/write';
import { cellNames, scanRows } from '@/engine/store/rows';
import { Store } from '@/engine/store/store';
import { openDatabase } from '@/node/database';

async function rowsOf(graph, side) {
  const names = cellNames(graph, side);
  const rows = [];
  for await (const batch of scanRows(graph, side)) {
    for (const cells of batch) rows.push(Object.fromEntries(names.map((name, at) => [name, cells[at]])));
  }
  return rows;
}

/** Readers on a real database, for one test file. Call it at the top level. */
export async function openReaders() {
  const database = await openDatabase(2);
  afterAll(() => database.close());
  const store = new Store(database);

  /** `files` maps each name to its text or bytes. */
  async function read(files, options = {}, job = unwatched) {
    const inputs = Object.entries(files).map(([name, content]) => ({
      name,
      options,
      blob: new Blob([content]),
    }));
    const loaded = await loadGraph(inputs, store, job);
    const nodes = await rowsOf(loaded.graph, 'nodes');
    const edges = await rowsOf(loaded.graph, 'edges');
    const links = edges.map(({ source, target }) => `${source}>${target}`);
    return { ...loaded, nodes, edges, links, directed: loaded.graph.topology.directed };
  }

  return { store, read };
}

async function writtenBlob(graph, fileName, appearance, clusterBy) {
  const pieces = [];
  for await (const piece of writeGraph(graph, fileName, { appearance, clusterBy })) pieces.push(piece);
  return new Blob(pieces);
}

export const written = async (graph, fileName, appearance, clusterBy) =>
  (await writtenBlob(graph, fileName, appearance, clusterBy)).text();
export const writtenBytes = async (graph, fileName) =>
  new Uint8Array(await (await writtenBlob(graph, fileName)).arrayBuffer());
