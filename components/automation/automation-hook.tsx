import { useEffect, useRef } from 'react';
import { engine } from '@/components/state/engine';
import { keepFile, openRecipe } from '@/components/state/open';
import { useStore } from '@/components/state/store';
import { explain, InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { AUTOMATION_FILES_ID, type AutomationResult } from '@/engine/recipe/automation';
import { localSources } from '@/engine/recipe/files';
import { parseRecipe, type Recipe } from '@/engine/recipe/recipe';
import { titleOf } from '@/engine/recipe/title';

async function withFiles(recipe: Recipe, files: File[]): Promise<Recipe> {
  for (const [index, source] of localSources(recipe).entries()) {
    if (!files[index]) throw new InputError(`No file was given for ${quoted(source.name)}.`);
    source.sha256 = (await keepFile(files[index])).sha256;
  }
  return recipe;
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
