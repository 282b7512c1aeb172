import { InputError } from '@/engine/core/errors';
import { type Resources, StepContext } from '@/engine/operations/context';
import type { Dependencies } from '@/engine/operations/dependencies';
import type { Channel, Operation, StepResult } from '@/engine/operations/operation';
import type { NewColumn, Side, StoredColumn } from '@/engine/store/columns';
import { Graph, storeGraph } from '@/engine/store/graph';
import type { StepAnswer } from './outcome';

/** A step's work, stored but not yet named, so that it can be reused under another `as`. */
export interface Computed extends Omit<StepAnswer, 'status' | 'columns'> {
  graph?: Graph;
  columns: { on: Side; show?: Channel; column: StoredColumn }[];
  dependencies: Dependencies;
}

async function storeOutputs(operation: Operation, result: StepResult, graph: Graph) {
  const stored: Computed['columns'] = [];
  const outputs = { ...operation.outputs };
  for (const [name, output] of Object.entries(result.outputs ?? {}))
    outputs[name] = { ...outputs[name], ...output };
  for (const side of ['nodes', 'edges'] as const) {
    const written: NewColumn[] = [];
    for (const [name, { title, type, look, on = 'nodes' }] of Object.entries(outputs)) {
      const values = result.columns?.[name];
      if (values && on === side) written.push({ name, title, type, look, values, origin: 'step' });
    }
    for (const column of await graph.store.addColumns(written)) {
      stored.push({ on: side, show: outputs[column.name].show, column });
    }
    for (const column of result.stored?.[side] ?? []) {
      stored.push({ on: side, show: outputs[column.name]?.show, column });
    }
  }
  return stored;
}

/** Runs one operation on checked arguments, and stores what it made. */
export async function runStep(
  operation: Operation,
  parameters: Record<string, unknown>,
  graph: Graph,
  resources: Resources,
): Promise<Computed> {
  const started = performance.now();
  const context = new StepContext(graph, resources, parameters.undirected === true);
  const reason = operation.unsuitable?.({ ...graph.facts(), directed: context.topology.directed });
  if (reason) throw new InputError(`${operation.title} does not apply here. ${reason}`);
  const result = await operation.run(context, parameters);
  const made = result.graph;
  return {
    graph: made instanceof Graph ? made : made && (await storeGraph(graph.store, made)),
    columns: await storeOutputs(operation, result, graph),
    finding: result.finding,
    summary: result.summary ?? {},
    table: result.table,
    header: result.header,
    warnings: context.warnings,
    dependencies: context.dependencies,
    ms: performance.now() - started,
  };
}
