import { rerun } from './edit';
import { engine } from './engine';

/** The worker hears of a stop between pieces of work, and one piece can be endless too. */
const PATIENCE_MS = 2000;

/** Asks `running` to stop. If it will not, the worker is replaced and the recipe is run again. */
export function stopOrRestart(
  running: Promise<unknown>,
  askToStop: () => Promise<unknown>,
  onRestart = () => {},
): void {
  const timer = setTimeout(() => {
    engine.restart();
    onRestart();
    rerun();
  }, PATIENCE_MS);
  const spare = () => clearTimeout(timer);
  running.then(spare, spare);
  askToStop().catch(spare);
}
