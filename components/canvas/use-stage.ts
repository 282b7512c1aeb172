import { type RefObject, useEffect, useRef, useState } from 'react';
import type { Stage, StageListener } from './stage';

/** Opens a stage in the container. Sigma needs a browser even to load, so it is imported only here. */
export function useStage(container: RefObject<HTMLElement | null>, listener: StageListener) {
  const [stage, setStage] = useState<Stage>();
  const [hasFailed, setFailed] = useState(false);
  const latest = useRef(listener);
  useEffect(() => {
    latest.current = listener;
  });

  useEffect(() => {
    let opened: Stage | undefined;
    let isWanted = true;
    import('./stage')
      .then(({ Stage }) => {
        if (!isWanted || !container.current) return;
        opened = new Stage(container.current, {
          onClick: (rows, isAdding) => latest.current.onClick(rows, isAdding),
          onCameraChange: (camera) => latest.current.onCameraChange(camera),
          onEdgeBudget: (budget) => latest.current.onEdgeBudget(budget),
          onDrawn: (picture) => latest.current.onDrawn(picture),
        });
        setStage(opened);
      })
      .catch(() => setFailed(true));
    return () => {
      isWanted = false;
      opened?.close();
    };
  }, [container]);

  return { stage, hasFailed };
}
