import { useEffect, useRef } from 'react';
import { engine } from '@/components/state/engine';
import { keepFile, openRecipe, titleOf } from '@/components/state/open';
import { useStore } from '@/components/state/store';
import { explain, InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { AUTOMATION_FILES_ID, type AutomationResult } from '@/engine/recipe/automation';
import { parseRecipe, type Recipe, type Source } from '@/engine/recipe/recipe';

async function withFiles(recipe: Recipe, files: File[]): Promise<Recipe> {
  const sources: Source[] = [];
  for (const source of recipe.sources) {
    if (source.sample !== undefined) {
      sources.push(source);
      continue;
    }
    const file = files.shift();
    if (!file) throw new InputError(`No file was given for ${quoted(source.name)}.`);
    sources.push({ ...source, sha256: (await keepFile(file)).sha256 });
  }
  return { ...recipe, sources };
}

async function run(given: Recipe, files: File[]): Promise<AutomationResult> {
  try {
    const recipe = parseRecipe(given);
    const { steps } = await openRecipe(titleOf(recipe), () => withFiles(recipe, files));
    const failure = steps.find((step) => step.status === 'failed');
    return { error: failure?.error, report: await engine.ask('report', undefined) };
  } catch (error) {
    return { error: explain(error) };
  }
}

/** Lets `weft run --browser` drive this page. */
export default function AutomationHook() {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    useStore.setState({ isHeadless: true });
    engine.warmUp();
    window.weft = {
      run: (recipe) => run(recipe, [...(input.current?.files ?? [])]),
      begin: (request) => engine.ask('beginOutput', request),
      next: () => engine.ask('nextPiece', undefined),
    };
  }, []);
  return <input ref={input} id={AUTOMATION_FILES_ID} type="file" multiple hidden />;
}
