import type { z } from 'zod';
import { InputError } from '@/engine/core/errors';
import { Random } from '@/engine/core/random';
import { countOf, formatNumber } from '@/engine/core/words';
import type { EdgeList } from '@/engine/graph/csr';
import type { StepContext } from '@/engine/operations/context';
import { defineOperation, type Operation, type Parameters } from '@/engine/operations/operation';
import { flag, integer, number, range, seed } from '@/engine/operations/parameters';
import type { NewColumn } from '@/engine/store/columns';

const MAX_NODES = 50_000_000;
const MAX_EDGES = 200_000_000;

export const nodeCount = (example: number) =>
  integer({ label: 'Nodes', help: 'How many nodes to make.', min: 0, max: MAX_NODES, example });

export const chance = (label: string, help: string) => number({ label, help, min: 0, max: 1 });

function checkCount(count: number, noun: string, limit: number): void {
  if (count <= limit) return;
  throw new InputError(`That would make ${countOf(count, noun)}, and the limit is ${formatNumber(limit)}.`);
}

export const checkNodeCount = (count: number) => checkCount(count, 'node', MAX_NODES);

const STREAMS = { values: 1, weights: 2, sizes: 3 };

/** Streams of their own, so that these draws owe nothing to the edges or to each other. */
export const randomStream = (seed: number, use: keyof typeof STREAMS) =>
  new Random(seed + STREAMS[use] * 2 ** 32);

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

interface Generator<Shape extends Parameters> extends Omit<Operation<Shape>, 'category' | 'run'> {
  /** About how many edges it would make, so that too many are refused before any are made. */
  edgeCount(parameters: Arguments<Shape>): number;
  /** The edges, with each node's `part` if that is among the outputs. */
  generate(context: StepContext, parameters: Arguments<Shape>): Promise<EdgeList & { part?: Int32Array }>;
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
  return defineOperation<Parameters, string>({
    ...declaration,
    category: 'generator',
    reshapes: true,
    parameters: { ...generator.parameters, ...common },
    async run(context, checked) {
      const parameters = checked as Arguments<Shape>;
      checkCount(Math.round(edgeCount(parameters)), 'edge', MAX_EDGES);
      const { part, ...edges } = await generate(context, parameters);
      const { node_random, edge_random, seed } = parameters;
      const columns = {
        nodes: uniformColumn('value', edges.nodeCount, node_random, randomStream(seed, 'values')),
        edges: uniformColumn('weight', edges.sources.length, edge_random, randomStream(seed, 'weights')),
      };
      return {
        graph: { edges, columns },
        columns: { part },
        summary: { nodes: edges.nodeCount, edges: edges.sources.length },
        finding: `${countOf(edges.nodeCount, 'node')}, ${countOf(edges.sources.length, 'edge')}`,
      };
    },
  });
}
