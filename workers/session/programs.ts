/** The Program tab's runs, which are no part of the recipe until the user makes them so. */
import { topRows } from '@/engine/algorithms/top';
import { Cancelled, InputError } from '@/engine/core/errors';
import { checkArguments } from '@/engine/operations/arguments';
import { findOperation } from '@/engine/operations/catalogue';
import { type Resources, StepContext } from '@/engine/operations/context';
import type { Step } from '@/engine/recipe/recipe';
import { readLabels } from '@/engine/store/rows';
import type { Data } from '@/engine/toolkits/programs/api';
import { traceProgram } from '@/engine/toolkits/programs/trace';
import type { Frame, Letter, Mailbox, Trace, TraceWindow } from '@/engine/toolkits/programs/trace-types';
import { choicesOf } from './choices';
import type { Current } from './current';
import { type Palette, paletteFor, type ShownFrame, shownValues } from './program-values';

const LEADERS = 10;

interface WindowQuestion {
  params: Step['params'];
  window: TraceWindow;
}

export interface Recording extends Pick<Trace, 'history' | 'ending' | 'failure' | 'printed'> {
  frames: ShownFrame[];
  palette: Palette;
}

export interface NamedMailbox extends Mailbox {
  letters: (Letter & { label: string })[];
}

export interface Mail extends NonNullable<Frame['watched']> {
  superstep: number;
  inbox: NamedMailbox;
  outbox: NamedMailbox;
}

/** Work of one kind, where the latest takes the place of any under way. */
class Errand {
  private running = new AbortController();

  stop = (): void => {
    this.running.abort();
    this.running = new AbortController();
  };

  /** A stop is answered at once, even while the work still waits for the pool behind a step. */
  run<Result>({ pool }: Current, work: (resources: Resources) => Promise<Result>): Promise<Result> {
    this.stop();
    const job = { signal: this.running.signal, progress() {} };
    return new Promise((resolve, reject) => {
      job.signal.addEventListener('abort', () => reject(new Cancelled()));
      work({ job, compute: pool.compute(job) }).then(resolve, reject);
    });
  }
}

const running = new Errand();
const watching = new Errand();
export const stopProgram = running.stop;
export const stopWatching = watching.stop;

function trace(current: Current, errand: Errand, { params, window }: WindowQuestion): Promise<Trace> {
  return errand.run(current, (resources) => traceProgram(current.analysis.graph, resources, params, window));
}

export async function recordProgram(
  current: Current,
  question: WindowQuestion & { palette?: Palette },
): Promise<Recording> {
  const { frames, show, ...course } = await trace(current, running, question);
  const palette = paletteFor(
    frames.map(({ values }) => values),
    show,
    question.palette,
  );
  const shown = frames.map(({ superstep, values, active }) => ({
    superstep,
    active,
    ...shownValues(values, palette),
  }));
  return { ...course, frames: shown, palette };
}

export async function watchVertex(current: Current, { params, window }: WindowQuestion): Promise<Mail[]> {
  const { graph } = current.analysis;
  const { frames, failure } = await trace(current, watching, {
    params,
    window: { ...window, nodes: new Int32Array() },
  });
  if (frames.length < window.count)
    throw new InputError(failure?.message ?? 'Its messages are too large to show.');
  const watched = frames.flatMap(({ superstep, watched }) => (watched ? { superstep, ...watched } : []));
  const letters = watched.flatMap(({ inbox, outbox }) => [...inbox.letters, ...outbox.letters]);
  const nodes = [...new Set(letters.map(({ node }) => node))];
  const labels = new Map((await readLabels(graph, nodes)).map((label, index) => [nodes[index], label]));
  const named = ({ letters, count }: Mailbox) => ({
    count,
    letters: letters.map((letter) => ({ ...letter, label: labels.get(letter.node) ?? letter.id })),
  });
  return watched.map((mail) => ({ ...mail, inbox: named(mail.inbox), outbox: named(mail.outbox) }));
}

/** A script's values, as its step would give them. Nothing is stored. */
export async function tryScript(current: Current, params: Step['params']) {
  const { graph } = current.analysis;
  const operation = findOperation('script');
  const parameters = checkArguments(operation, params);
  const { finding, columns, outputs, warnings } = await running.run(current, async (resources) => {
    const context = new StepContext(graph, resources, parameters.undirected === true);
    return { ...(await operation.run(context, parameters)), warnings: context.warnings };
  });
  const { type, show } = outputs?.script ?? {};
  const readable = (value: Data) => (Number.isNaN(value) ? null : type === 'boolean' ? value === 1 : value);
  const values = Array.from((columns?.script ?? []) as ArrayLike<Data>, readable);
  const palette = paletteFor([values], show === 'size' ? show : 'color');
  const shown = shownValues(values, palette);
  const top = show === 'size' ? topRows(shown.values, LEADERS) : [];
  const leaders = (await choicesOf(graph, top)).map((named, rank) => ({
    ...named,
    node: top[rank],
    value: values[top[rank]],
  }));
  return { finding, warnings, palette, leaders, ...shown };
}

export type ScriptAnswer = Awaited<ReturnType<typeof tryScript>>;
