/** One Spark application, which holds the graph of the recipe that it ran last. */
import { createReadStream } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { UsageError } from '@/cli/errors';
import { InputError } from '@/engine/core/errors';
import type { Step } from '@/engine/recipe/recipe';
import { type Report, roundMs, type StepReport } from '@/engine/recipe/report';
import type { Side } from '@/engine/store/columns';
import type { Remarks } from '@/engine/store/typing';
import { sparkArguments, sqlConditions } from './coverage';
import { Driver } from './driver';
import type { SparkFlags } from './flags';
import { checkJava, type SparkHome } from './home';
import { localPath, placeOf } from './places';
import { planReading } from './reading';
import { sampleSource } from './samples';
import type { SparkInputs } from './sources';

const ON_THIS_MACHINE = /^(local(\[.*\])?|spark:\/\/(localhost|127\.0\.0\.1):\d+)$/;

/** Hears of each stage as it starts, and of each of its rounds. */
export type OnProgress = (stage: string, rounds?: number) => void;

interface StepAnswer extends Omit<StepReport, 'op' | 'ms'> {
  graph: Report['graph'];
  /** The node columns that it wrote, the main one first. */
  columns: string[];
}

export interface SparkRun {
  report: Report;
  /** Lines up with the report's steps. */
  columns: string[][];
}

export class SparkSession {
  private constructor(
    readonly driver: Driver,
    private readonly work: string,
  ) {}

  static async open(home: SparkHome, { master, workDir, conf }: SparkFlags): Promise<SparkSession> {
    if (master === undefined) throw new UsageError("--engine spark needs --master, such as 'local[2]'.");
    const isHere = ON_THIS_MACHINE.test(master);
    if (!isHere && workDir === undefined) {
      throw new UsageError(
        'A cluster needs --work-dir: a folder for checkpoints that every worker can reach.',
      );
    }
    if (!home.isReady)
      throw new InputError("Spark is not set up for this Weft. Run 'weft spark setup' first.");
    checkJava();
    const work = `${placeOf(workDir ?? tmpdir())}/weft-spark-${crypto.randomUUID()}`;
    const jars = [...home.jars, ...(conf?.['spark.jars']?.split(',').map(placeOf) ?? [])].join(',');
    // In a local run the driver does all the work, for which Spark's 1 GB is too little.
    const memory = master.startsWith('local') && {
      'spark.driver.memory': `${Math.ceil(totalmem() / 2 ** 21)}m`,
    };
    const settings = { ...memory, ...conf, 'spark.jars': jars };
    const driver = new Driver(home, isHere ? { SPARK_LOCAL_IP: '127.0.0.1' } : {});
    try {
      await driver.ask('start', { master, work, settings });
    } catch (error) {
      await driver.close();
      throw error;
    }
    return new SparkSession(driver, work);
  }

  async run(inputs: SparkInputs, onProgress: OnProgress): Promise<SparkRun> {
    await this.driver.ask('check_conditions', { conditions: sqlConditions(inputs.recipe.steps) });
    onProgress('Reading');
    const report = await this.load(inputs);
    const columns = [];
    for (const step of inputs.recipe.steps.filter(({ enabled }) => enabled)) {
      const started = performance.now();
      const { graph, columns: written, ...found } = await this.step(step, onProgress);
      report.graph = graph;
      report.steps.push({ op: step.op, ms: roundMs(performance.now() - started), ...found });
      columns.push(written);
    }
    return { report, columns };
  }

  step(step: Step, onProgress: OnProgress): Promise<StepAnswer> {
    onProgress(step.op);
    const request = { op: step.op, parameters: sparkArguments(step) };
    return this.driver.ask('step', request, (rounds) => onProgress(step.op, rounds));
  }

  /** The workers write the rows to the work folder, which must be on this machine, and they stream from there. */
  async *rowsAsJson(side: Side): AsyncGenerator<string> {
    const path = `${this.work}/${crypto.randomUUID()}`;
    await this.driver.ask('write_json', { side, path });
    const folder = localPath(path) as string;
    let separator = '';
    for (const part of (await readdir(folder)).filter((name) => name.startsWith('part-')).sort()) {
      for await (const line of createInterface(createReadStream(join(folder, part)))) {
        yield `${separator}\n${line}`;
        separator = ',';
      }
    }
  }

  private async load({ recipe, patterns }: SparkInputs): Promise<Report> {
    const started = performance.now();
    const tables = [];
    for (const [index, source] of recipe.sources.entries()) {
      tables.push(...(await sampleSource(this.driver, source, patterns[index])));
    }
    const remarks: Remarks = { notes: [], warnings: [] };
    const reading = planReading(tables, remarks);
    const { graph, notes, warnings } = await this.driver.ask<Remarks & Pick<Report, 'graph'>>('load', {
      reading,
    });
    remarks.notes.push(...notes);
    remarks.warnings.push(...warnings);
    return { version: 1, graph, load: { ms: roundMs(performance.now() - started), ...remarks }, steps: [] };
  }
}
