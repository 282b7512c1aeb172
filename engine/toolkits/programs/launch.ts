import { placesIn } from '@/engine/algorithms/groups';
import { InputError } from '@/engine/core/errors';
import type { StepContext } from '@/engine/operations/context';
import { lazyKernel } from '@/engine/parallel/kernel';
import { EXAMPLES, type Example } from './examples';
import type { ProgramParameters } from './parameters';
import { createChannel } from './runtime/exchange';
import type { Code, Outcome, Outline, Plan } from './runtime/plan';
import { lastResort } from './sandbox/limits';
import { readSource } from './sandbox/source';
import type { TraceWindow } from './trace-types';

const runtime = () => import('./runtime/supersteps');
const outlineKernel = lazyKernel('outline program', async () => (await runtime()).outlineProgram);
const superstepsKernel = lazyKernel('supersteps', async () => (await runtime()).runSupersteps);

/**
 * Each thread has its own copy of a module's variables and of its console, so code that seems to use
 * either gets one thread. A false alarm costs only speed.
 */
const WANTS_ONE_THREAD = /^(export )?(let |var |const [^=\n]+= (new |\[\]|\{\}))|\bconsole\./m;

function sourceOf(context: StepContext, { example, code, file, source }: ProgramParameters) {
  const hasOwn = code !== undefined || file !== undefined;
  if (example === undefined) {
    if (!hasOwn)
      throw new InputError('There is no program to run. Choose an example or a file, or write code.');
    return readSource(context, { code, file });
  }
  if (hasOwn) throw new InputError('Give either an example or your own program, not both.');
  const { takes, code: text }: Example = EXAMPLES[example];
  if (takes.includes('source') && source === undefined) {
    throw new InputError(`The ${example} example needs a source: the node to start from.`);
  }
  return text;
}

/** A sandbox takes tens of milliseconds to start, and the Program tab runs the same code again and again. */
let lastOutlined: { key: string; outline: Outline } | undefined;

async function outlineOf({ compute }: StepContext, code: Code): Promise<Outline> {
  const key = JSON.stringify(code);
  if (lastOutlined?.key === key) return lastOutlined.outline;
  const outline = await compute.solo(outlineKernel, code, lastResort(code));
  lastOutlined = { key, outline };
  return outline;
}

/** Reads what a program needs from the graph, and runs it across the pool. */
export async function launch(
  context: StepContext,
  parameters: ProgramParameters,
  window?: TraceWindow,
): Promise<Outcome & { parts: number }> {
  const { compute, topology } = context;
  const { seed, time_limit: seconds, memory_limit: megabytes, partition, parts, source } = parameters;
  const code = { source: await sourceOf(context, parameters), seed, seconds, megabytes };
  const outline = await outlineOf(context, code);

  const attributes: Plan['attributes'] = [];
  for (const name of new Set(outline.attributes)) attributes.push([name, await context.values(name)]);
  const groups =
    partition === undefined
      ? { of: await context.hashIds(parts), count: parts }
      : await context.groups(partition);
  const plan: Plan = {
    code,
    outline,
    arcs: await context.arcsWeightedBy(outline.direction, parameters.length),
    isTwoWay: !topology.directed || outline.direction === 'both',
    ids: JSON.stringify(await context.values('id')),
    idPlaces: placesIn(await context.nodesInIdOrder()),
    attributes,
    source: source === undefined ? -1 : await context.node(source),
    partOf: groups.of,
    supersteps: parameters.supersteps,
    channel: createChannel(compute.threads),
    window,
  };
  const running = WANTS_ONE_THREAD.test(code.source)
    ? compute.solo(superstepsKernel, plan, lastResort(code))
    : compute.team(superstepsKernel, plan, lastResort(code));
  return { ...(await running), parts: groups.count };
}
