import { usePicture } from '@/components/picture/picture-store';
import { updateView } from '@/components/state/edit';
import { engine } from '@/components/state/engine';
import { showError, useStore } from '@/components/state/store';
import { isSamePlace, MOST_LEVELS, type ScenePlace, type ViewPlace } from '@/engine/scene/overview/place';

/** The place that the breadcrumb ends at, less any neighbourhood. */
export function openPlace({ trail }: ScenePlace): ViewPlace {
  const { open, show } = trail[trail.length - 1].place;
  return { open, show };
}

/** Shows another part of the graph, fitted. Unless `followsLit`, the highlight does not draw the picture back. */
export function goTo(wanted: ViewPlace, { followsLit = false } = {}): void {
  const leftLit = followsLit ? undefined : usePicture.getState().scene?.place?.lit?.digest;
  const place = { ...wanted, leftLit };
  if (isSamePlace(place, useStore.getState().recipe?.view.place)) return;
  updateView({ place: isSamePlace(place, undefined) ? undefined : place, camera: undefined });
}

export function openGroup(from: ScenePlace, id: string): void {
  const { open = [] } = openPlace(from);
  if (open.length < MOST_LEVELS) goTo({ open: [...open, id] });
}

export function showNeighbourhood(from: ScenePlace, nodes: number[]): void {
  const { selection } = useStore.getState();
  engine.ask('idsOf', nodes).then((around) => {
    if (useStore.getState().selection === selection) goTo({ ...openPlace(from), around });
  }, showError);
}
