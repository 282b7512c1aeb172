/** The threads that run one kernel together, as one of them sees it. A lone thread is a team of one. */
export interface Team {
  readonly rank: number;
  readonly size: number;
  /** Hands pieces 0 … count − 1 to whichever thread is free, and returns when all are done. */
  share(count: number, work: (piece: number) => void): void;
  /** Waits for the whole team, after which each thread sees what the others wrote. */
  barrier(): void;
  /** Reports progress, and throws when the job has been cancelled. */
  progress(fraction: number): void;
}

/** A synchronous function of plain data and typed arrays that a worker can be asked to run. */
export interface Kernel<Input, Output> {
  (input: Input, team: Team): Output;
  readonly id: string;
}

const kernels = new Map<string, Kernel<never, unknown>>();

/** Functions cannot be sent to a worker, so it imports the same modules and finds each by its id. */
export function defineKernel<Input, Output>(
  id: string,
  run: (input: Input, team: Team) => Output,
): Kernel<Input, Output> {
  const kernel = Object.assign((input: Input, team: Team) => run(input, team), { id });
  if (kernels.has(id)) throw new Error(`Two kernels are called ${id}`);
  kernels.set(id, kernel);
  return kernel;
}

export const hasKernel = (id: string): boolean => kernels.has(id);

export function findKernel(id: string): Kernel<unknown, unknown> {
  const kernel = kernels.get(id);
  if (!kernel) throw new Error(`This worker has no kernel called ${id}`);
  return kernel as Kernel<unknown, unknown>;
}

/** A team of one, for running a kernel on the calling thread or inside another kernel. */
export function alone(progress: (fraction: number) => void = () => {}): Team {
  return {
    rank: 0,
    size: 1,
    share(count, work) {
      for (let piece = 0; piece < count; piece++) work(piece);
    },
    barrier() {},
    progress,
  };
}

/**
 * A kernel whose code is fetched when it first runs, so that no page or worker starts with it:
 * `lazyKernel('script', async () => (await import('./run')).runScript)`. It may await before its first barrier.
 */
export function lazyKernel<Input, Output>(
  id: string,
  load: () => Promise<(input: Input, team: Team) => Output | Promise<Output>>,
): Kernel<Input, Promise<Output>> {
  return defineKernel(id, async (input: Input, team) => (await load())(input, team));
}
