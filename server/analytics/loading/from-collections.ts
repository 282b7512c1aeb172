import { phase } from '@/engine/core/job';
import type { Assembly } from '@/engine/store/assemble';
import { collectionName, type DatabaseFolder } from '@/server/analytics/collections/database-folder';
import { readCollection } from '@/server/analytics/collections/read';
import { documentId, fieldOf, type Rows } from '@/server/analytics/collections/rows';
import type { LoadRequest } from '@/server/analytics/requests';
import { assemble } from './assemble';
import { wantedAttributes } from './attributes';
import type { Loaded } from './loaded';

/** The share of the progress that reading takes. */
const READING = 0.6;

/** Beside a single collection of keys, an edge may name its ends by key alone. */
function endOf(field: string | undefined, vertices: readonly Rows[]): string | undefined {
  if (!field || vertices.length !== 1 || fieldOf(vertices[0], '_id')) return field;
  const fromKey = documentId(collectionName(vertices[0].title), undefined, field);
  return `CASE WHEN contains(${field}, '/') THEN ${field} ELSE ${fromKey} END`;
}

export async function loadCollections(
  folder: DatabaseFolder,
  request: LoadRequest,
  assembly: Assembly,
): Promise<Loaded> {
  const filesOf = (names: string[]) => [...new Set(names.map((name) => folder.collection(name)))];
  const vertexFiles = filesOf(request.vertex_collections);
  const files = [...vertexFiles, ...filesOf(request.edge_collections)];
  const tables: Rows[] = [];
  for (const [at, file] of files.entries()) {
    const job = phase(assembly.job, (READING * at) / files.length, (READING * (at + 1)) / files.length);
    tables.push(await readCollection(folder, file, { ...assembly, job }));
  }
  const vertices = tables.slice(0, vertexFiles.length).map((rows) => ({
    ...rows,
    keys: [documentId(collectionName(rows.title), fieldOf(rows, '_id'), fieldOf(rows, '_key'))],
  }));
  const edges = tables.slice(vertexFiles.length).map((rows) => ({
    ...rows,
    keys: ['_from', '_to'].map((name) => endOf(fieldOf(rows, name), vertices)),
  }));
  return assemble(
    { ...assembly, job: phase(assembly.job, READING, 1) },
    vertices,
    edges,
    wantedAttributes(request),
  );
}
