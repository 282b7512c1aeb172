import { useEffect } from 'react';
import { useLoan } from '@/components/playback/lent-look';
import { engine } from '@/components/state/engine';
import { shownWhole, useAnalysis, useIsRunning, useStore } from '@/components/state/store';
import { Cancelled, explain } from '@/engine/core/errors';
import type { Lit } from '@/engine/scene/highlight';
import { usePicture } from './picture-store';

/** While steps run, results that last less than this are not worth a frame. */
const SETTLE_MS = 250;

/** Keeps the scene in line with the results and the view. Results never wait for it. */
export function useSceneRequests(edgeBudget: number | undefined, lit: Lit | undefined): void {
  const shape = useAnalysis(({ snapshot }) => snapshot.shape);
  const revision = useAnalysis(({ snapshot }) => snapshot.revision);
  const isRunning = useIsRunning();
  const lent = useLoan((loan) => (loan.shape === shape ? loan.look : undefined));
  const isAwaitingGraph = useAnalysis(({ snapshot }) => snapshot.facts.nodeCount === 0) && isRunning;
  const wanted = useAnalysis(({ recipe }) =>
    JSON.stringify({ ...recipe.view, selection: [], camera: undefined }),
  );

  // A step that starts or ends with the same results needs no new scene, so `isRunning` is no dependency.
  useEffect(() => {
    let isOver = false;
    // After a change of filter the last picture stays until the next, so that the canvas does not blink.
    const isRefiltered = shownWhole.has(useStore.getState().recipe?.steps ?? []);
    if (usePicture.getState().shape !== shape && !isRefiltered) usePicture.setState({ shape }, true);
    if (isAwaitingGraph) return;
    async function request() {
      try {
        const view = JSON.parse(wanted);
        const scene = await engine.scene({ view, edgeBudget, lit, lent }, (layoutProgress, of) => {
          if (!isOver) usePicture.setState({ layoutProgress, isGrouping: of === 'groups' });
        });
        if (!isOver) usePicture.setState({ scene, shape, place: view.place }, true);
      } catch (error) {
        if (!isOver && !(error instanceof Cancelled)) usePicture.setState({ error: explain(error) }, true);
      }
      isOver = true;
    }
    const timer = setTimeout(request, isRunning ? SETTLE_MS : 0);
    return () => {
      isOver = true;
      clearTimeout(timer);
    };
  }, [shape, revision, wanted, edgeBudget, lit, lent, isAwaitingGraph]);
}
