import { InputError } from '@/engine/core/errors';
import { countOf, formatNumber } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { highest } from '@/engine/operations/findings';
import { type Channel, defineOperation } from '@/engine/operations/operation';
import { code, file, seed } from '@/engine/operations/parameters';
import { lazyKernel } from '@/engine/parallel/kernel';
import type { Side } from '@/engine/store/columns';
import { readColumn } from '@/engine/store/rows';
import { lastResort, memoryLimit, timeLimit } from '@/engine/toolkits/programs/sandbox/limits';
import { readSource } from '@/engine/toolkits/programs/sandbox/source';
import type { ScriptColumn } from './column';
import type { ScriptGraph } from './kernel';
import { STARTER } from './texts';

export const scriptKernel = lazyKernel('script', async () => (await import('./kernel')).runScript);

async function readGraph(context: StepContext, isWanted: (name: string) => boolean): Promise<ScriptGraph> {
  const graph = context.wholeGraph();
  const { directed, sources, targets } = context.topology.edges;
  const readSide = (side: Side) =>
    Promise.all(
      graph.columns[side].map(async (column) => ({
        name: column.name,
        values: isWanted(column.name) ? await readColumn(graph, column) : undefined,
      })),
    );
  const ids = (await readColumn(graph, graph.ids)) as string[];
  const columns = { nodes: await readSide('nodes'), edges: await readSide('edges') };
  return { directed, ids, sources, targets, columns };
}

async function present(context: StepContext, column: ScriptColumn): Promise<[Channel, finding: string]> {
  const { type, values, missing } = column;
  if (missing === values.length) return ['size', 'No node has a value'];
  if (!(values instanceof Float64Array)) {
    const different = new Set<unknown>(values);
    different.delete(null);
    return ['color', countOf(different.size, 'different value')];
  }
  if (type !== 'boolean') {
    if (missing === 0) return ['size', await highest(context, values)];
    return [
      'size',
      `${formatNumber(values.length - missing)} of ${countOf(values.length, 'node')} with a value`,
    ];
  }
  const chosen = values.filter((value) => value === 1).length;
  return ['highlight', `True for ${formatNumber(chosen)} of ${countOf(values.length, 'node')}`];
}

export const script = defineOperation({
  id: 'script',
  title: 'Script',
  sentence: 'Your own function of the whole graph, which gives each node a value.',
  category: 'transform',
  keywords: ['code', 'javascript', 'typescript', 'custom', 'own', 'function', 'metric'],
  parameters: {
    code: code({
      label: 'Code',
      help: 'JavaScript or TypeScript that exports a function of the graph.',
      example: STARTER,
    }).optional(),
    file: file({
      label: 'Code file',
      help: 'A file that holds the code instead.',
      advanced: true,
    }).optional(),
    seed,
    time_limit: timeLimit,
    memory_limit: memoryLimit,
  },
  outputs: { script: { title: 'Script' } },
  reference: {
    formula:
      'What the default export returns for the graph: a number, text or boolean per node, as an array in node order, or a Map or an object by id.',
    cost: 'That of the code, which is interpreted by QuickJS on one thread.',
  },
  async run(context, parameters) {
    const source = await readSource(context, parameters);
    const limits = { seconds: parameters.time_limit, megabytes: parameters.memory_limit };
    async function attempt(isWanted: (name: string) => boolean) {
      const input = { ...limits, source, seed: parameters.seed, graph: await readGraph(context, isWanted) };
      return context.compute.solo(scriptKernel, input, lastResort(limits));
    }
    // Columns are costly to copy, so only a script that works out their names gets them all.
    const text = source.toLowerCase();
    const result =
      (await attempt((name) => text.includes(name.toLowerCase()))) ?? (await attempt(() => true));
    if (!result) throw new InputError('The script changed built-in functions, so it cannot read columns.');

    for (const line of result.printed) context.warn(`Printed: ${line}`);
    const { type, values, missing } = result.column;
    const [show, finding] = await present(context, result.column);
    return {
      finding,
      summary: { missing },
      columns: { script: values },
      outputs: { script: { type, show } },
    };
  },
});
