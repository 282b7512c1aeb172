import { afterAll } from 'vitest';
import { inlinePool } from '@/engine/parallel/pool';
import { newRecipe } from '@/engine/recipe/recipe';
import { buildReport, reportAsJson } from '@/engine/recipe/report';
import { Runner } from '@/engine/recipe/runner';
import { parseStep } from '@/engine/recipe/step-text';
import { openDatabase } from '@/node/database';

/** A real engine for one test file. Call it at the top level, so that it is closed afterwards. */
export async function openEngine(pool = inlinePool) {
  const database = await openDatabase(1);
  afterAll(() => database.close());
  const blobs = new Map();
  const runner = new Runner({ database, pool, open: async (source) => blobs.get(source.sha256) });

  /** `files`, and those `attached` for steps, map each name to its text or bytes; `steps` are written as on the command line. */
  function recipeFor({ files = {}, attached = {}, options = {}, steps = [] }) {
    const sourcesOf = (named) =>
      Object.entries(named).map(([name, content]) => {
        const sha256 = String(blobs.size).padStart(64, '0');
        blobs.set(sha256, new Blob([content]));
        return { name, sha256, options };
      });
    return newRecipe({
      sources: sourcesOf(files),
      attachments: sourcesOf(attached),
      steps: steps.map(parseStep),
    });
  }

  /** What `weft run --json --rows` would print, and the stored graph as `stored`. A failed step throws. */
  async function run(request) {
    const recipe = recipeFor(request);
    const analysis = await runner.run(recipe, { stopAtFailure: true });
    const failure = analysis.steps.find((step) => step.status === 'failed');
    if (failure) throw new Error(failure.error);
    let json = '';
    for await (const piece of reportAsJson(buildReport(recipe, analysis), analysis.graph)) json += piece;
    return { ...JSON.parse(json), stored: analysis.graph };
  }

  return { database, runner, recipeFor, run };
}
