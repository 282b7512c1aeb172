import { extensionOf, stemOf, type WriteRequest } from '@/engine/formats/format';
import { valueText } from '@/engine/formats/values';
import { isNumeric } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { readColumn } from '@/engine/store/rows';

const BATCH_LINES = 50_000;

const isLong = (id: string) =>
  /^(0|-?[1-9]\d{0,18})$/.test(id) && BigInt.asIntN(64, BigInt(id)) === BigInt(id);

function* lines(count: number, lineAt: (index: number) => string): Generator<string> {
  for (let start = 0; start < count; start += BATCH_LINES) {
    const length = Math.min(BATCH_LINES, count - start);
    yield Array.from({ length }, (_, index) => `${lineAt(start + index)}\n`).join('');
  }
}

function describe(graph: Graph, fileName: string, isWeighted: boolean): string {
  const stem = stemOf(fileName).replace(/[\r\n]/g, ' ');
  const entries = {
    'vertex-file': `${stem}.v`,
    'edge-file': `${stem}.e`,
    'meta.vertices': graph.count('nodes'),
    'meta.edges': graph.count('edges'),
    directed: graph.topology.directed,
    ...(isWeighted && { 'edge-properties.names': 'weight', 'edge-properties.types': 'real' }),
  };
  const name = stem.replace(/[^\w-]/g, '_') || 'graph';
  return Object.entries(entries)
    .map(([key, value]) => `graph.${name}.${key} = ${value}\n`)
    .join('');
}

/** The format's ids are 64-bit integers. Unless all of the graph's are, nodes are numbered from 1 in order. */
export async function* writeGraphalytics(graph: Graph, { fileName }: WriteRequest): AsyncGenerator<string> {
  const given = (await readColumn(graph, graph.ids)) as string[];
  const keepsIds = given.every(isLong);
  const ids = keepsIds ? given : given.map((_, node) => String(node + 1));
  const column = graph.findColumn('edges', 'weight');
  const weight = column && isNumeric(column) ? column : undefined;
  const part = extensionOf(fileName);
  if (part === 'v') yield* lines(ids.length, (node) => ids[node]);
  else if (part === 'e') {
    const { sources, targets } = graph.topology.edges;
    const weights = weight && (await readColumn(graph, weight));
    const rest = (edge: number) => (weights ? ` ${valueText(weights[edge]) || 'NaN'}` : '');
    yield* lines(sources.length, (edge) => `${ids[sources[edge]]} ${ids[targets[edge]]}${rest(edge)}`);
  } else {
    if (!keepsIds) yield '# Vertices are numbered from 1, in the order of the node table.\n';
    yield describe(graph, fileName, weight !== undefined);
  }
}
