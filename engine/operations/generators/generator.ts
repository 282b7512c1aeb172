import type { z } from 'zod';
import { InputError } from '@/engine/core/errors';
import { Random } from '@/engine/core/random';
import { countOf, formatNumber } from '@/engine/core/words';
import type { EdgeList } from '@/engine/graph/csr';
import type { StepContext } from '@/engine/operations/context';
import { defineOperation, type Operation, type Parameters } from '@/engine/operations/operation';
import { flag, integer, range, seed } from '@/engine/operations/parameters';
import type { NewColumn } from '@/engine/store/columns';

const MAX_NODES = 50_000_000;
const MAX_EDGES = 200_000_000;

export const nodeCount = (example: number) =>
  integer({ label: 'Nodes', help: 'How many nodes to make.', min: 0, max: MAX_NODES, example });

const common = {
  directed: flag({ label: 'Directed', help: 'Give each edge a direction.' }).default(false),
  node_random: range({
    label: 'Random node values',
    help: 'Adds a "value" column, drawn evenly from between two numbers.',
    advanced: true,
  }).optional(),
  edge_random: range({
    label: 'Random edge weights',
    help: 'Adds a "weight" column, drawn evenly from between two numbers.',
    advanced: true,
  }).optional(),
  seed,
};

type Arguments<Shape extends Parameters> = z.output<z.ZodObject<Shape>> &
  z.output<z.ZodObject<typeof common>>;

interface Generator<Shape extends Parameters> extends Omit<Operation<Shape>, 'category' | 'outputs' | 'run'> {
  /** About how many edges it would make, so that too many are refused before any are made. */
  edgeCount(parameters: Arguments<Shape>): number;
  generate(context: StepContext, parameters: Arguments<Shape>): Promise<EdgeList>;
}

function uniformColumn(
  name: string,
  count: number,
  bounds: [number, number] | undefined,
  random: Random,
): NewColumn[] {
  if (!bounds) return [];
  const [low, high] = bounds;
  const values = new Float64Array(count).map(() => low + (high - low) * random.fraction());
  return [{ name, title: name, origin: 'file', values }];
}

/** Declares a generator, and gives it the parameters and the size limit that all generators share. */
export function defineGenerator<Shape extends Parameters>(generator: Generator<Shape>): Operation {
  const { edgeCount, generate, ...declaration } = generator;
  return defineOperation<Parameters>({
    ...declaration,
    category: 'generator',
    reshapes: true,
    parameters: { ...generator.parameters, ...common },
    async run(context, checked) {
      const parameters = checked as Arguments<Shape>;
      const expected = Math.round(edgeCount(parameters));
      if (expected > MAX_EDGES) {
        throw new InputError(
          `That would make ${countOf(expected, 'edge')}, and the limit is ${formatNumber(MAX_EDGES)}.`,
        );
      }
      const edges = await generate(context, parameters);
      // Streams of their own, so that the values owe nothing to the shape or to each other.
      const stream = (index: number) => new Random(parameters.seed + index * 2 ** 32);
      const columns = {
        nodes: uniformColumn('value', edges.nodeCount, parameters.node_random, stream(1)),
        edges: uniformColumn('weight', edges.sources.length, parameters.edge_random, stream(2)),
      };
      return {
        graph: { edges, columns },
        summary: { nodes: edges.nodeCount, edges: edges.sources.length },
        finding: `${countOf(edges.nodeCount, 'node')}, ${countOf(edges.sources.length, 'edge')}`,
      };
    },
  });
}
