import type { StoredColumn } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';

/** Two 32-bit ends, once in the database and once for the kernels. */
const END_BYTES = 16;
const TEXT_HEADER_BYTES = 16;
const NUMBER_BYTES = 8;

export interface GraphSize {
  vertices: number;
  edges: number;
  vertexBytes: number;
  edgeBytes: number;
}

async function bytesOf({ database }: Graph, columns: readonly StoredColumn[]): Promise<number> {
  let total = 0;
  for (const { table, field, type } of columns) {
    const each = type === 'text' ? `${TEXT_HEADER_BYTES} + coalesce(strlen(${field}), 0)` : NUMBER_BYTES;
    const [{ bytes }] = await database.rows(`SELECT sum(${each}) AS bytes FROM ${table}`);
    total += Number(bytes);
  }
  return total;
}

/** The bytes are those of the graph's own data, without its process. */
export async function sizeOf(graph: Graph): Promise<GraphSize> {
  const { nodeCount: vertices, edgeCount: edges } = graph.topology;
  return {
    vertices,
    edges,
    vertexBytes: await bytesOf(graph, [graph.column('nodes', 'id'), ...graph.columns.nodes]),
    edgeBytes: END_BYTES * edges + (await bytesOf(graph, graph.columns.edges)),
  };
}
