export const MB = 2 ** 20;

/** Each has the flag of the same name. */
export interface Limits {
  /** Megabytes for all engine processes together. */
  memory: number;
  /** Jobs that run at once. */
  jobs: number;
  /** Jobs that wait. */
  queue: number;
  /** Engine processes of each kind. */
  graphs: number;
  /** Megabytes in one request. */
  body: number;
  /** Threads in each engine process. */
  threads: number;
}

/** The others depend on the machine. */
export const DEFAULT_LIMITS = { jobs: 4, queue: 1000, graphs: 64, body: 8 };
