import { isNumeric, type StoredColumn } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { readColumn } from '@/engine/store/rows';

/** Each node's number from 1, for a format without ids: its id if the ids are 1 to n, or else its place. */
export async function numbersFromOne(graph: Graph): Promise<Int32Array> {
  const ids = (await readColumn(graph, graph.ids)) as string[];
  const areNumbers = ids.every((id) => /^[1-9]\d*$/.test(id) && Number(id) <= ids.length);
  return Int32Array.from(ids, (id, node) => (areNumbers ? Number(id) : node + 1));
}

export function weightColumn(graph: Graph): StoredColumn | undefined {
  const column = graph.findColumn('edges', 'weight');
  return column && isNumeric(column) ? column : undefined;
}

/** An edge without a weight weighs 1. */
export async function readWeights(graph: Graph): Promise<Float64Array | undefined> {
  const column = weightColumn(graph);
  return column && Float64Array.from(await readColumn(graph, column), (weight) => Number(weight ?? 1));
}

const LINES_PER_PIECE = 50_000;

/** `count` lines, in pieces of a size worth writing. */
export function* inPieces(count: number, lineAt: (index: number) => string): Generator<string> {
  for (let start = 0; start < count; start += LINES_PER_PIECE) {
    const length = Math.min(LINES_PER_PIECE, count - start);
    yield Array.from({ length }, (_, offset) => `${lineAt(start + offset)}\n`).join('');
  }
}
