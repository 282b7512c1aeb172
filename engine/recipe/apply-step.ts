import { InputError } from '@/engine/core/errors';
import { freeName, quoted } from '@/engine/core/words';
import type { Operation } from '@/engine/operations/operation';
import { KEY_NAMES, type Side } from '@/engine/store/columns';
import { Graph } from '@/engine/store/graph';
import type { StepAnswer, WrittenColumn } from './outcome';
import type { Computed } from './run-step';

/** `as` renames an operation's main column, and prefixes its others. */
export function wantedName(operation: Operation, output: string, as: string | undefined): string {
  if (as === undefined) return output;
  const isMain = output === operation.id || Object.keys(operation.outputs ?? {}).length === 1;
  return isMain ? as : `${as}_${output}`;
}

/** A column from the user's file gives way only to a result that `as` names after it. */
function settleName(graph: Graph, side: Side, wanted: string, as: string | undefined): string {
  if (KEY_NAMES[side].includes(wanted.toLowerCase())) {
    throw new InputError(
      `A result cannot be called ${quoted(wanted)}: the ${side} need that name. Choose another.`,
    );
  }
  const existing = graph.findColumn(side, wanted);
  if (!existing) return wanted;
  if (existing.origin === 'step' || wanted === as) return existing.name;
  const fromFile = graph.columns[side].filter((column) => column.origin === 'file');
  return freeName(
    wanted,
    fromFile.map((column) => column.name),
  );
}

/** A result may come from the cache, so its link to the graph before is made anew in each run. */
function linked({ keepsPositions }: Operation, graph: Graph, before: Graph): Graph {
  if (graph.shapeKey === before.shapeKey) return new Graph(graph.store, { ...graph, before: before.before });
  return new Graph(graph.store, { ...graph, before: keepsPositions ? before : undefined });
}

/** Names a step's columns, and puts them on the graph that it hands to the next step. */
export function applyStep(operation: Operation, as: string | undefined, computed: Computed, before: Graph) {
  const { ms, finding, summary, table, header } = computed;
  const warnings = [...computed.warnings];
  const columns: WrittenColumn[] = [];
  let graph = computed.graph ? linked(operation, computed.graph, before) : before;
  for (const { on, show, column } of computed.columns) {
    const wanted = wantedName(operation, column.name, as);
    const isData = column.origin === 'file';
    const taken = [...KEY_NAMES[on], ...graph.columns[on].map((other) => other.name)];
    const name = isData ? freeName(wanted, taken) : settleName(graph, on, wanted, as);
    if (name.toLowerCase() !== wanted.toLowerCase()) {
      const [owner, added] = isData ? ['graph', 'the new one'] : ['file', 'this result'];
      warnings.push(`The ${owner} already has a column ${quoted(wanted)}, so ${added} is ${quoted(name)}.`);
    }
    graph = graph.withColumns(on, [{ ...column, name, title: name === column.name ? column.title : name }]);
    columns.push({ on, name, show });
  }
  const answer: StepAnswer = { status: 'done', ms, finding, summary, table, header, warnings, columns };
  return { graph, answer };
}
