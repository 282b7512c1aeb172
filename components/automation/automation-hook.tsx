import { useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { engine } from '@/components/state/engine';
import { keepFile, openRecipe } from '@/components/state/open';
import { useStore } from '@/components/state/store';
import { explain, InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { AUTOMATION_FILES_ID, type AutomationResult } from '@/engine/recipe/automation';
import { localSources } from '@/engine/recipe/files';
import { parseRecipe, type Recipe } from '@/engine/recipe/recipe';
import { titleOf } from '@/engine/recipe/title';
import { nextScene } from './drawn-scene';
import { PictureBox } from './picture-box';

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
    const written = steps.flatMap((step, index) =>
      step.status === 'done' ? { number: index + 1, columns: step.columns } : [],
    );
    return { error: failure?.error, written, report: await engine.ask('report', undefined) };
  } catch (error) {
    return { error: explain(error) };
  }
}

/** Lets `weft run --browser` and `weft check` drive this page. */
export default function AutomationHook() {
  const input = useRef<HTMLInputElement>(null);
  const [isDrawing, setDrawing] = useState(false);
  // The command takes the file input as the sign that `window.weft` is there, so they come together.
  useLayoutEffect(() => {
    useStore.setState({ isHeadless: true });
    engine.warmUp();
    window.weft = {
      run(recipe) {
        // Each picture gets a new canvas, so that none depends on the one before.
        flushSync(() => setDrawing(false));
        return run(recipe, [...(input.current?.files ?? [])]);
      },
      draw() {
        const scene = nextScene();
        setDrawing(true);
        return scene;
      },
      timeStep: (trial) => engine.ask('timeStep', trial),
      begin: (request) => engine.ask('beginOutput', request),
      next: () => engine.ask('nextPiece', undefined),
    };
  }, []);
  return (
    <>
      <input ref={input} id={AUTOMATION_FILES_ID} type="file" multiple hidden />
      {isDrawing && <PictureBox />}
    </>
  );
}
