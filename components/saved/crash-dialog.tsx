import { openRecipe } from '@/components/state/open';
import { showError, useStore } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { quoted } from '@/engine/core/words';
import { MAX_TITLE_LENGTH, newRecipe, type Recipe } from '@/engine/recipe/recipe';
import { titleOf } from '@/engine/recipe/title';
import { forgetCrash } from './crashes';

const ENDING = ' (steps off)';

/** A new analysis, so that the original keeps its steps and its view. */
function withStepsOff(recipe: Recipe): Recipe {
  const { sources, attachments } = recipe;
  // Without a source, the first step makes the graph.
  const isNeeded = (index: number) => index === 0 && sources.length === 0;
  const steps = recipe.steps.map((step, index) => ({ ...step, enabled: isNeeded(index) }));
  const title = titleOf(recipe).slice(0, MAX_TITLE_LENGTH - ENDING.length) + ENDING;
  return newRecipe({ title, sources, attachments, steps });
}

export default function CrashDialog({ recipe }: { recipe: Recipe }) {
  const close = () => useStore.setState({ suspect: undefined });
  function open(chosen: Recipe) {
    close();
    forgetCrash(chosen);
    openRecipe(titleOf(chosen), async () => chosen).catch(showError);
  }
  return (
    <Dialog title="This analysis did not finish opening" onClose={close}>
      <p className="wrap-anywhere">
        Last time, the tab crashed or the browser was shut while {quoted(titleOf(recipe))} was opening. If it
        was a crash, open a copy with its steps off and a plain picture, and switch them on one at a time.
      </p>
      <div className="flex flex-wrap justify-end gap-2">
        <Button onClick={() => open(recipe)}>Open it as it is</Button>
        <Button variant="primary" onClick={() => open(withStepsOff(recipe))}>
          Open a copy with steps off
        </Button>
      </div>
    </Dialog>
  );
}
