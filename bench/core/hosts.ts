import { execFileSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { csvParse } from 'd3-dsv';
import { startAppBrowser } from '@/cli/browser/app-browser';
import { writeGraph } from '@/engine/formats/write';
import { WorkerPool } from '@/engine/parallel/worker-pool';
import { newRecipe, type Step } from '@/engine/recipe/recipe';
import { runTrial, type StepTime, type Trial, timeTrial } from '@/engine/recipe/trial';
import { readNumbers } from '@/engine/store/arrays';
import type { Graph } from '@/engine/store/graph';
import { openLocalFile } from '@/node/local-file';
import { threadSpawner } from '@/node/pool';

/** A graph that is open on a host. */
export interface OpenGraph {
  /** An untimed run, which also leaves the step's views built and its code compiled. */
  answer(step: Step): Promise<Float64Array>;
  time(trial: Trial): Promise<StepTime>;
}

export interface WeftHost {
  open(graph: Graph): Promise<OpenGraph>;
  close(): void | Promise<void>;
}

/** Even one thread is a worker, as it is in `weft run`. */
export function nodeHost(threads: number): WeftHost {
  const pool = new WorkerPool(threadSpawner(new URL('../cli/kernel-thread.js', import.meta.url)), threads);
  return {
    open: async (graph) => ({
      async answer(step) {
        const { columns } = await runTrial(graph, pool, { step, isFirst: false });
        return readNumbers(graph, 'nodes', columns[0].column);
      },
      time: (trial) => timeTrial(graph, pool, trial),
    }),
    close: () => pool.close(),
  };
}

/** The production build of the app. It gets each graph as Matrix Market, which keeps the nodes' order. */
export async function chromiumHost(threads: number, folder: string): Promise<WeftHost> {
  execFileSync(process.execPath, ['scripts/build.js'], { stdio: ['ignore', process.stderr, 'inherit'] });
  const browser = await startAppBrowser();
  const page = await browser.openPage(threads);
  let opened = 0;
  return {
    async open(graph) {
      const name = `graph-${++opened}.mtx`;
      await writeFile(join(folder, name), writeGraph(graph, name));
      const file = await openLocalFile(join(folder, name));
      return {
        async answer(step) {
          const recipe = newRecipe({ sources: [{ name }], steps: [step] });
          const { written } = await page.run({ recipe, files: new Map([[recipe.sources[0], file]]) });
          const column = written[0].columns[0].name;
          const table = await buffer(page.output({ kind: 'file', name: 'nodes.csv' }));
          return Float64Array.from(csvParse(table.toString()), (row) => Number.parseFloat(row[column]));
        },
        time: (trial) => page.timeStep(trial),
      };
    },
    close: () => browser.close(),
  };
}
