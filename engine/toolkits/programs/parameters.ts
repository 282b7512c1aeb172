import type { z } from 'zod';
import { choice, code, column, file, integer, length, node, seed } from '@/engine/operations/parameters';
import { EXAMPLES, type ExampleName } from './examples';
import { memoryLimit, timeLimit } from './sandbox/limits';

const titles = Object.fromEntries(Object.entries(EXAMPLES).map(([name, { title }]) => [name, title]));

export const programParameters = {
  example: choice({
    label: 'Example',
    help: 'A program that comes with Weft, in place of your own code.',
    options: titles as Record<ExampleName, string>,
    example: 'pagerank',
  }).optional(),
  code: code({ label: 'Code', help: 'Your program, in JavaScript or TypeScript.' }).optional(),
  file: file({ label: 'File', help: 'A file that holds your program.', advanced: true }).optional(),
  source: node({
    label: 'From',
    help: 'The node to start from, for a program that asks for one.',
  }).optional(),
  length,
  partition: column({
    on: 'nodes',
    label: 'Divide by',
    help: 'A column that gives each node its part. Without one, nodes are divided by a hash of their ids.',
  }).optional(),
  parts: integer({
    label: 'Parts',
    help: 'How many parts a hash divides the nodes into. A message between parts counts as remote.',
    min: 1,
    max: 1024,
    advanced: true,
  }).default(4),
  supersteps: integer({
    label: 'Superstep limit',
    help: 'The program is stopped after this many supersteps, with the values that it has reached.',
    min: 1,
    max: 1_000_000,
    advanced: true,
  }).default(10_000),
  time_limit: timeLimit,
  memory_limit: memoryLimit,
  seed,
};

export type ProgramParameters = z.output<z.ZodObject<typeof programParameters>>;
