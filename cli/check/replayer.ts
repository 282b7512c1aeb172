import { json } from 'node:stream/consumers';
import { type AppBrowser, startAppBrowser } from '@/cli/browser/app-browser';
import { type AppPage, withoutWrapping } from '@/cli/browser/app-page';
import type { Inputs } from '@/cli/inputs/inputs';
import { InputError } from '@/engine/core/errors';
import { countOf, formatNumber } from '@/engine/core/words';
import { EDGE_BUDGETS } from '@/engine/scene/scene';
import type { Side } from '@/engine/store/columns';
import type { Row } from '@/engine/store/database';
import type { Recording } from './files';
import { decodePicture, inkOf } from './pixels';
import { toBaseline } from './record';

const MOST_ROWS = 1_000_000;

async function record(page: AppPage, inputs: Inputs): Promise<Recording> {
  const { view } = inputs.recipe;
  view.edgeBudget ??= EDGE_BUDGETS[0];
  const replay = await page.run(inputs);
  const { nodes, edges } = replay.report.graph;
  if (nodes + edges > MOST_ROWS) {
    throw new InputError(
      `A baseline holds up to ${formatNumber(MOST_ROWS)} nodes and edges, and this graph has ${formatNumber(nodes + edges)}. End the recipe with a filter.`,
    );
  }
  const rows = (await json(page.output({ kind: 'report', rows: true }))) as Record<Side, Row[]>;
  const { scene, png } = await page.draw();
  const pixels = decodePicture(png);
  if (!pixels) throw new Error('the screenshot could not be read');
  // Were it recorded, a blank picture would pass ever after. Only a camera can rightly look at nothing.
  if (scene.nodes.length > 0 && !view.camera && inkOf(pixels) === 0) {
    throw new InputError('The canvas is blank. The browser needs WebGL 2 to draw the picture.');
  }
  return { baseline: toBaseline(replay, rows, scene), pixels };
}

/** Replays cases in one warm page, which is replaced only when a case hangs it or ends it. */
export class Replayer {
  private browser?: Promise<AppBrowser>;
  private page?: AppPage;

  constructor(private readonly timeoutSeconds: number) {}

  async replay(inputs: Inputs): Promise<Recording> {
    let timer: NodeJS.Timeout | undefined;
    try {
      this.browser ??= startAppBrowser();
      this.page ??= await (await this.browser).openPage();
      const overdue = new Promise<never>((_, reject) => {
        timer = setTimeout(() => reject(new Overdue(this.timeoutSeconds)), 1000 * this.timeoutSeconds);
      });
      return await Promise.race([record(this.page, inputs), overdue]);
    } catch (error) {
      if (this.page && (error instanceof Overdue || !(error instanceof InputError))) await this.close();
      throw withoutWrapping(error);
    } finally {
      clearTimeout(timer);
    }
  }

  async close(): Promise<void> {
    const browser = await this.browser?.catch(() => undefined);
    this.browser = undefined;
    this.page = undefined;
    await browser?.close();
  }
}

class Overdue extends InputError {
  constructor(seconds: number) {
    super(`It was stopped after ${countOf(seconds, 'second')}. Allow it longer with --timeout.`);
  }
}
