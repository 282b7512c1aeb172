import { freeName } from '@/engine/core/words';
import { hasParallelEdges } from '@/engine/formats/parallel-edges';
import { typedText } from '@/engine/formats/values';
import { type ColumnType, KEY_NAMES, type Side } from '@/engine/store/columns';
import type { Value } from '@/engine/store/database';
import type { Graph } from '@/engine/store/graph';
import { cellNames, scanRows } from '@/engine/store/rows';

function literal(value: Value, type: ColumnType): string {
  if (type === 'text') return JSON.stringify(value);
  return typeof value === 'number' && !Number.isFinite(value) ? 'null' : typedText(value, type);
}

async function* items(graph: Graph, side: Side, reserved?: string): AsyncGenerator<string> {
  const given = cellNames(graph, side);
  const names = given.map((name) => JSON.stringify(name === reserved ? freeName(name, given) : name));
  const types = [
    ...KEY_NAMES[side].map(() => 'text' as const),
    ...graph.columns[side].map(({ type }) => type),
  ];
  let separator = '';
  for await (const rows of scanRows(graph, side)) {
    const lines = rows.map((cells) => {
      const members = cells.flatMap((value, at) =>
        value === null ? [] : `${names[at]}: ${literal(value, types[at])}`,
      );
      return `\n    {${members.join(', ')}}`;
    });
    yield separator + lines.join(',');
    separator = ',';
  }
}

/** NetworkX's node-link form, whose two lists d3-force takes as they are. */
export async function* writeJson(graph: Graph): AsyncGenerator<string> {
  const isMultigraph = await hasParallelEdges(graph);
  yield `{\n  "directed": ${graph.topology.directed},\n  "multigraph": ${isMultigraph},\n  "graph": {},\n  "nodes": [`;
  yield* items(graph, 'nodes');
  yield '\n  ],\n  "edges": [';
  // NetworkX would merge parallel edges that share a `key`.
  yield* items(graph, 'edges', isMultigraph ? 'key' : undefined);
  yield '\n  ]\n}\n';
}
