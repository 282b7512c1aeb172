import { useEffect, useState } from 'react';
import { usePicture } from '@/components/picture/picture-store';
import { whenSought } from '@/components/state/selection';
import { MOST_SOUGHT } from '@/engine/scene/overview/place';
import { showNeighbourhood } from './go';

/**
 * Brings in the neighbourhood of chosen nodes that are not drawn. Those that are drawn are returned,
 * for the camera to find.
 */
export function useSought(): readonly number[] | undefined {
  const [drawn, setDrawn] = useState<number[]>();
  useEffect(() => {
    let waiting: number[] | undefined;
    // A node may be chosen while the first picture is still being made.
    function reveal() {
      const { scene } = usePicture.getState();
      const nodes = waiting;
      if (!nodes || !scene?.place) return;
      waiting = undefined;
      const isDrawn = !scene.place.groups && nodes.every((node) => scene.nodes.rows.includes(node));
      if (isDrawn) setDrawn([...nodes]);
      else showNeighbourhood(scene.place, nodes);
    }
    const stopSeeking = whenSought((nodes) => {
      waiting = nodes.length > 0 && nodes.length <= MOST_SOUGHT ? nodes : undefined;
      reveal();
    });
    const stopWatching = usePicture.subscribe((now, before) => {
      if (now.shape !== before.shape) waiting = undefined;
      reveal();
    });
    return () => {
      stopSeeking();
      stopWatching();
    };
  }, []);
  return drawn;
}
