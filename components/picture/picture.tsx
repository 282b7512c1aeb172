import { lazy, Suspense, useState } from 'react';
import { useIsRefiltered, useStillDuringSweep } from '@/components/filters/steady';
import { openGroup } from '@/components/overview/go';
import { PlaceBar } from '@/components/overview/place-bar';
import { useSought } from '@/components/overview/use-sought';
import { useLoan } from '@/components/playback/lent-look';
import { useTheme } from '@/components/shell/theme';
import { updateView } from '@/components/state/edit';
import { select } from '@/components/state/selection';
import { useAnalysis, useStore } from '@/components/state/store';
import { Message } from '@/components/ui/message';
import { isSamePlace } from '@/engine/scene/overview/place';
import { lightUp, usePassingLight, usePicture } from './picture-store';
import { useSceneRequests } from './use-scene-requests';

const GraphCanvas = lazy(async () => ({
  default: (await import('@/components/canvas/graph-canvas')).GraphCanvas,
}));

export function Picture({ isReadOnly = false }) {
  const shape = useAnalysis(({ snapshot }) => snapshot.shape);
  const camera = useAnalysis(({ recipe }) => recipe.view.camera);
  const style = useAnalysis(({ recipe }) => recipe.view.style);
  const lit = usePassingLight();
  const selection = useStore((state) => state.selection);
  const theme = useTheme();
  const { scene, place, layoutProgress, error } = usePicture();
  const isMoving = useAnalysis(({ recipe }) => !isSamePlace(recipe.view.place, place));
  const sought = useSought();
  // What the machine can draw is measured afresh for each graph, but holds while a filter changes.
  const [budget, setBudget] = useState<{ shape: string; edges: number }>();
  const isRefiltered = useIsRefiltered();
  // Until the next scene comes, the rows of the last one stand for other nodes.
  const isOutdated = usePicture((picture) => picture.scene !== undefined && picture.shape !== shape);
  const edgeBudget = budget?.shape === shape || isRefiltered ? budget?.edges : undefined;
  useSceneRequests(useStillDuringSweep(edgeBudget), lit);

  return (
    <section
      aria-label="Picture"
      aria-busy={isOutdated}
      className="relative min-h-0 flex-1 bg-canvas max-lg:mb-18"
    >
      <Suspense>
        <GraphCanvas
          scene={scene}
          selection={selection}
          camera={camera}
          theme={theme}
          layoutProgress={layoutProgress}
          sought={sought}
          isReadOnly={isReadOnly}
          onSelect={(rows) => isOutdated || select(rows, { sought: [] })}
          onOpen={(id) => scene?.place && openGroup(scene.place, id)}
          onCameraChange={(moved) => updateView({ camera: moved }, { passing: true })}
          onUnlight={() => (lit ? lightUp(undefined) : updateView({ style: { ...style, highlight: null } }))}
          onDrawn={() => useLoan.setState({ isPending: false })}
          onEdgeBudget={(edges) => setBudget({ shape, edges })}
        >
          {scene?.place && <PlaceBar place={scene.place} isMoving={isMoving} />}
        </GraphCanvas>
      </Suspense>
      {error && (
        <div className="absolute inset-0 grid place-items-center bg-canvas p-8">
          <Message tone="error">The picture could not be made. {error}</Message>
        </div>
      )}
    </section>
  );
}
