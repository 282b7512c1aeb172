import { Cancelled, explain, InputError } from '@/engine/core/errors';
import { type Job, stopIfCancelled } from '@/engine/core/job';
import { Queue } from '@/engine/core/queue';
import { type InputFile, loadGraph } from '@/engine/formats/load';
import { checkArguments } from '@/engine/operations/arguments';
import { findOperation, reshapes } from '@/engine/operations/catalogue';
import { fileParameters } from '@/engine/operations/describe';
import { sharedInt32 } from '@/engine/parallel/memory';
import type { Pool } from '@/engine/parallel/pool';
import type { Database } from '@/engine/store/database';
import { type Graph, storeGraph } from '@/engine/store/graph';
import { Store } from '@/engine/store/store';
import { applyStep } from './apply-step';
import type { LoadOutcome, Outcome, StepOutcome } from './outcome';
import { Held, holdIfSlow, type Patience } from './patience';
import type { Recipe, Source, Step } from './recipe';
import { type Computed, runStep } from './run-step';
import { StepCache } from './step-cache';

/** What differs between the tab, the command and the server. */
export interface Host {
  database: Database;
  pool: Pool;
  /** Files with more edges than this are refused. */
  mostEdges?: number;
  /** A source's bytes, or an `InputError` that says why they cannot be had. */
  open(source: Source): Promise<Blob>;
}

/** The outcome so far, with the graph after the last step that ran. */
export interface Analysis extends Outcome {
  graph: Graph;
  /** The graph that each step is given, as far as the run has come. */
  inputs: Graph[];
}

export interface RunOptions {
  signal?: AbortSignal;
  /** Called before each step that has real work to do, so that earlier results can be shown. */
  onStage?(analysis: Analysis): void;
  /** `stage` is a step's index, or `load`. */
  onProgress?(stage: number | 'load', fraction: number): void;
  /** Otherwise a failed step blocks only the steps that need its graph. */
  stopAtFailure?: boolean;
  /** Without it, every step runs. */
  patience?: Patience;
}

interface Loaded {
  key: string;
  graph: Graph;
  load: LoadOutcome;
}

/** What matters only to a step whose result is not known yet. */
interface BeforeWork {
  announce(): void;
  patience?: Patience;
}

/** Runs recipes one after another, and reuses whatever an earlier run worked out. */
export class Runner {
  private readonly store: Store;
  private readonly cache = new StepCache();
  private loaded?: Loaded;
  private readonly queue = new Queue();

  constructor(private readonly host: Host) {
    this.store = new Store(host.database);
  }

  /**
   * A step's failure is part of the outcome. This rejects when it is cancelled or the sources cannot be
   * read, and then the last analysis stays usable.
   */
  run(recipe: Recipe, options: RunOptions = {}): Promise<Analysis> {
    return this.queue.run(() => this.runNow(recipe, options));
  }

  private async runNow(recipe: Recipe, options: RunOptions): Promise<Analysis> {
    const { signal = new AbortController().signal } = options;
    const jobFor = (stage: number | 'load'): Job => ({
      signal,
      progress: (fraction) => options.onProgress?.(stage, fraction),
    });
    const loaded = await this.load(recipe.sources, jobFor('load'));
    const steps: StepOutcome[] = recipe.steps.map((step) => ({ status: step.enabled ? 'waiting' : 'off' }));
    const graphs = [loaded.graph];
    const inputs: Graph[] = [];
    const used = new Set<Computed>();
    const soFar = (): Analysis => ({
      load: loaded.load,
      steps: [...steps],
      inputs: [...inputs],
      graph: graphs[graphs.length - 1],
    });

    let isBlocked = false;
    for (const [index, step] of recipe.steps.entries()) {
      inputs.push(graphs[graphs.length - 1]);
      if (!step.enabled) continue;
      steps[index] = { status: isBlocked ? 'blocked' : 'running' };
      if (isBlocked) continue;
      try {
        const announce = () => options.onStage?.(soFar());
        const { graph, answer, computed } = await this.step(recipe, step, inputs[index], jobFor(index), {
          announce,
          patience: options.patience?.insisted.includes(index) ? undefined : options.patience,
        });
        used.add(computed);
        graphs.push(graph);
        steps[index] = answer;
      } catch (error) {
        // An interrupted query fails with DuckDB's own error.
        if (signal.aborted || error instanceof Cancelled) throw new Cancelled();
        steps[index] =
          error instanceof Held
            ? { status: 'held', effort: error.effort }
            : { status: 'failed', error: explain(error) };
        isBlocked = options.stopAtFailure === true || reshapes(step.op);
      }
    }

    stopIfCancelled(signal);
    this.cache.trim(used, graphs);
    await this.store.keepOnly(new Set([...loaded.graph.tables(), ...this.cache.tables()]));
    return soFar();
  }

  private async step(recipe: Recipe, step: Step, graph: Graph, job: Job, { announce, patience }: BeforeWork) {
    const operation = findOperation(step.op);
    const { as, ...parameters } = checkArguments(operation, step.params);
    if (operation.category === 'generator' && graph.topology.nodeCount > 0) {
      throw new InputError(`${operation.id} makes a new graph, so it must come first, with no file.`);
    }
    const fileNames = fileParameters(operation).map((name) => parameters[name]);
    const attachments = recipe.attachments.filter(({ name }) => fileNames.includes(name));
    const key = JSON.stringify([operation.id, parameters, attachments]);
    let computed = this.cache.find(key, graph);
    if (!computed) {
      stopIfCancelled(job.signal);
      if (patience) holdIfSlow(operation, parameters, graph, patience);
      announce();
      const resources = { compute: this.host.pool.compute(job), job, files: await this.open(attachments) };
      computed = await runStep(operation, parameters, graph, resources);
      this.cache.add(key, graph, computed);
    }
    return { computed, ...applyStep(operation, as as string | undefined, computed, graph) };
  }

  private async load(sources: Source[], job: Job): Promise<Loaded> {
    const key = JSON.stringify(sources);
    if (this.loaded?.key === key) return this.loaded;
    const started = performance.now();
    const tablesBefore = this.store.tableNames();
    try {
      const { graph, notes, warnings } = await this.read(sources, job);
      const { nodeCount, edgeCount } = graph.topology;
      const ms = performance.now() - started;
      this.loaded = { key, graph, load: { ms, nodeCount, edgeCount, notes, warnings } };
      return this.loaded;
    } catch (error) {
      await this.store.keepOnly(tablesBefore);
      stopIfCancelled(job.signal);
      throw error;
    }
  }

  private async read(sources: Source[], job: Job) {
    if (sources.length === 0) {
      const edges = { nodeCount: 0, directed: false, sources: sharedInt32(0), targets: sharedInt32(0) };
      return { graph: await storeGraph(this.store, { edges }), notes: [], warnings: [] };
    }
    return loadGraph(await this.open(sources), this.store, job, this.host.mostEdges);
  }

  private async open(sources: Source[]): Promise<InputFile[]> {
    const files: InputFile[] = [];
    for (const source of sources) {
      files.push({ name: source.name, options: source.options, blob: await this.host.open(source) });
    }
    return files;
  }
}
