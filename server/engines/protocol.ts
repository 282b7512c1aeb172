/** What the server and an engine process say to each other. */
import type { Job } from '@/engine/core/job';
import type { Host } from '@/engine/recipe/runner';
import type { DataFolder } from '@/server/data-folder';

/** What a kind of engine is opened with, inside its process. */
export interface EngineContext {
  /** Its `open` finds a source in the data folder or among the samples, and nowhere else. */
  host: Host;
  data: DataFolder;
  /** Sends the server something that it did not ask for. */
  emit(event: unknown): void;
}

/** Inputs and outputs are copied as by `structuredClone`. */
export type Method<Input = never> = (input: Input, job: Job) => unknown;

export interface Startup {
  kind: string;
  root: string;
  threads: number;
}

export type ToEngine = { id: number; method: string; input: unknown } | { cancel: number };

export type FromEngine =
  | { id: number; progress: number }
  | { id: number; output: unknown; memory: number }
  | { id: number; error: string }
  | { event: unknown };

/** The pipe on which the lifeline reports. */
export const LIFELINE_FD = 4;
